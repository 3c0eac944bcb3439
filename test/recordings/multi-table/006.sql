#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r1',3),(30,'r2',4),(40,'r3',4),(50,'r3',2),(60,'r2',3),(70,'r1',4),(80,'r3',4);
INSERT INTO sale VALUES (3,40,60),(6,10,20),(9,50,80),(12,50,60),(15,30,10),(18,30,90),(21,40,80),(24,50,50),(27,50,40),(30,10,20),(33,NULL,70),(36,70,30),(39,70,70),(42,40,80),(45,60,70),(48,30,30);

-- session A
BEGIN;
SELECT MAX(id) FROM sale FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["48"]
#> + A sale IX
#> + A sale.PRIMARY X (48)
#> + A sale.PRIMARY X (supremum pseudo-record)
