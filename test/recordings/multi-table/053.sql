#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r2',3),(30,'r2',2),(40,'r1',1);
INSERT INTO sale VALUES (3,20,40),(6,NULL,70),(9,30,50),(12,10,60),(15,10,10),(18,20,10),(21,10,60),(24,10,60);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 15) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["10","r1","2"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
