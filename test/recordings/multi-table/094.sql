#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',4),(20,'r1',1),(30,'r2',2),(40,'r3',0),(50,'r1',3),(60,'r1',2),(70,'r3',2),(80,'r1',4),(90,'r3',4),(100,'r1',4),(110,'r2',4),(120,'r1',1),(130,'r2',3),(140,'r2',1),(150,'r3',4);
INSERT INTO sale VALUES (3,40,40),(6,60,70),(9,NULL,70),(12,90,90),(15,120,60),(18,40,70),(21,30,80),(24,10,50),(27,110,30),(30,30,70),(33,90,80),(36,110,60),(39,20,40),(42,90,60),(45,NULL,90),(48,50,10),(51,30,80),(54,100,50),(57,110,20),(60,70,40),(63,70,60),(66,100,50),(69,80,30),(72,110,60),(75,80,30),(78,20,80),(81,90,80),(84,80,50),(87,10,50),(90,20,20);

-- session A
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 140;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (140)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
