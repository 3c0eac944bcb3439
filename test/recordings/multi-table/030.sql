#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',4),(20,'r3',4),(30,'r2',4),(40,'r3',1),(50,'r3',4),(60,'r1',4),(70,'r3',3),(80,'r2',4),(90,'r2',1),(100,'r2',2),(110,'r2',0),(120,'r3',1),(130,'r1',3),(140,'r3',3),(150,'r3',0);
INSERT INTO sale VALUES (3,70,30),(6,140,20),(9,80,90),(12,140,30),(15,90,50),(18,130,80),(21,60,30),(24,70,50),(27,120,30),(30,40,20),(33,100,20),(36,50,90),(39,90,20),(42,100,50),(45,120,70),(48,120,30),(51,100,90),(54,100,40),(57,10,50),(60,30,10),(63,40,40),(66,110,50),(69,100,40),(72,20,30),(75,20,30),(78,90,20),(81,80,60),(84,90,90),(87,140,30),(90,60,20);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE s.id = 3 FOR UPDATE;
#> plan s const PRIMARY
#> plan b const PRIMARY (Using index)
#> row ["70","30"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
