#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r3',0),(30,'r1',4),(40,'r2',2),(50,'r2',4),(60,'r3',0),(70,'r1',2),(80,'r1',4),(90,'r2',1),(100,'r2',4),(110,'r3',0),(120,'r1',3),(130,'r2',4),(140,'r3',3),(150,'r2',4);
INSERT INTO sale VALUES (3,40,80),(6,120,80),(9,80,60),(12,60,40),(15,60,50),(18,NULL,60),(21,50,70),(24,80,60),(27,20,80),(30,60,60),(33,90,30),(36,30,10),(39,20,70),(42,100,70),(45,50,90),(48,50,20),(51,20,40),(54,60,40),(57,60,80),(60,NULL,10),(63,110,80),(66,10,20),(69,130,90),(72,130,50),(75,40,50),(78,80,60),(81,50,50),(84,120,90),(87,10,20),(90,10,90);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE s.id = 75 FOR UPDATE;
#> plan s const PRIMARY
#> plan b const PRIMARY (Using index)
#> row ["40","50"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (75)
