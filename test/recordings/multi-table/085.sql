#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r1',2),(30,'r3',1),(40,'r3',2),(50,'r1',1),(60,'r3',1),(70,'r2',1),(80,'r2',2);
INSERT INTO sale VALUES (3,10,70),(6,20,10),(9,60,50),(12,40,90),(15,40,50),(18,40,80),(21,10,80),(24,40,60),(27,10,40),(30,50,60),(33,20,50),(36,60,70),(39,20,10),(42,60,70),(45,10,90),(48,10,60);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 48 FOR UPDATE) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["10","r3","3"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
