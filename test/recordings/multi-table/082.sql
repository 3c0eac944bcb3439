#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',2),(30,'r3',0),(40,'r3',2);
INSERT INTO sale VALUES (3,30,30),(6,30,80),(9,30,10),(12,30,50),(15,20,10),(18,20,80),(21,10,20),(24,20,20);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 15 FOR UPDATE) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["20","r2","2"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
