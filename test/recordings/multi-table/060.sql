#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r1',2),(30,'r2',1),(40,'r2',3),(50,'r2',2),(60,'r1',1),(70,'r3',3),(80,'r2',2);
INSERT INTO sale VALUES (3,50,60),(6,NULL,60),(9,50,60),(12,40,50),(15,70,30),(18,30,20),(21,60,20),(24,60,80),(27,40,80),(30,50,80),(33,30,10),(36,30,70),(39,70,70),(42,70,20),(45,30,40),(48,10,50);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 3) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["50","r2","2"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
