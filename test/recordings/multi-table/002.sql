#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',4),(30,'r3',2),(40,'r3',3),(50,'r2',1),(60,'r1',2),(70,'r1',0),(80,'r3',3),(90,'r3',4),(100,'r1',3),(110,'r3',4),(120,'r2',4),(130,'r2',1),(140,'r1',3),(150,'r1',0);
INSERT INTO sale VALUES (3,100,30),(6,120,50),(9,NULL,30),(12,40,90),(15,80,40),(18,120,20),(21,70,30),(24,90,90),(27,50,70),(30,50,90),(33,NULL,20),(36,140,60),(39,40,40),(42,20,80),(45,130,10),(48,110,90),(51,130,30),(54,100,10),(57,50,70),(60,20,50),(63,NULL,20),(66,100,20),(69,80,30),(72,NULL,60),(75,140,30),(78,50,40),(81,130,20),(84,90,10),(87,80,10),(90,20,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 150;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (150)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
