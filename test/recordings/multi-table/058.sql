#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r3',4),(30,'r1',0),(40,'r3',1),(50,'r1',3),(60,'r2',0),(70,'r3',2),(80,'r3',0),(90,'r3',2),(100,'r2',2),(110,'r1',3),(120,'r3',2),(130,'r2',3),(140,'r1',3),(150,'r1',0);
INSERT INTO sale VALUES (3,80,40),(6,140,50),(9,70,40),(12,140,20),(15,110,70),(18,140,60),(21,80,80),(24,130,20),(27,40,40),(30,100,40),(33,80,30),(36,130,50),(39,70,90),(42,90,20),(45,130,60),(48,110,40),(51,80,90),(54,20,10),(57,10,20),(60,50,30),(63,40,40),(66,40,60),(69,20,20),(72,130,30),(75,30,10),(78,130,60),(81,20,90),(84,30,10),(87,50,40),(90,110,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 72 FOR UPDATE) FOR UPDATE;
#> plan buyer const PRIMARY
#> plan sale const PRIMARY
#> row ["130","r2","3"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (130)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (72)
