#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r2',2),(30,'r2',2),(40,'r2',0),(50,'r2',2),(60,'r3',0),(70,'r2',0),(80,'r3',3);
INSERT INTO sale VALUES (3,20,80),(6,NULL,20),(9,50,60),(12,40,40),(15,40,30),(18,40,80),(21,40,60),(24,70,70),(27,20,80),(30,20,60),(33,40,30),(36,50,50),(39,60,40),(42,20,40),(45,10,40),(48,60,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 36 FOR UPDATE) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["50","r2","2"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
