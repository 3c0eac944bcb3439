#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r3',0),(30,'r2',3),(40,'r1',2),(50,'r1',2),(60,'r1',0),(70,'r1',4),(80,'r2',1);
INSERT INTO sale VALUES (3,70,20),(6,70,90),(9,30,10),(12,70,30),(15,60,20),(18,60,10),(21,10,10),(24,30,30),(27,70,10),(30,40,50),(33,40,80),(36,20,20),(39,50,40),(42,30,10),(45,10,70),(48,70,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 9) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["30","r2","3"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
