#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',3),(30,'r3',1),(40,'r1',4),(50,'r3',1),(60,'r1',1),(70,'r3',4),(80,'r1',4);
INSERT INTO sale VALUES (3,20,50),(6,30,60),(9,30,40),(12,30,80),(15,50,40),(18,50,20),(21,50,90),(24,NULL,20),(27,20,10),(30,10,80),(33,60,60),(36,10,90),(39,50,80),(42,NULL,10),(45,30,90),(48,20,50);

-- session A
BEGIN;
SELECT SUM(total) FROM sale WHERE buyer_id = 60 FOR UPDATE;
#> plan sale ref idx_buyer
#> row ["60"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.idx_buyer X (60, 33)
#> + A sale.idx_buyer X (supremum pseudo-record)
