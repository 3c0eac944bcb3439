#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',0),(30,'r2',1),(40,'r1',1),(50,'r1',4),(60,'r1',0),(70,'r3',3),(80,'r3',4);
INSERT INTO sale VALUES (3,10,30),(6,20,80),(9,70,40),(12,10,60),(15,40,30),(18,40,20),(21,40,10),(24,40,50),(27,10,60),(30,60,90),(33,50,50),(36,20,70),(39,70,40),(42,10,40),(45,40,70),(48,70,40);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 33 FOR UPDATE) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["50","r1","4"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
