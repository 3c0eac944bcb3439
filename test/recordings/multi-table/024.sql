#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',4),(20,'r1',1),(30,'r1',3),(40,'r2',4),(50,'r2',4),(60,'r2',2),(70,'r2',1),(80,'r2',1),(90,'r2',3),(100,'r1',2),(110,'r2',1),(120,'r2',3),(130,'r3',1),(140,'r3',4),(150,'r2',1);
INSERT INTO sale VALUES (3,140,70),(6,110,40),(9,90,60),(12,70,20),(15,10,40),(18,90,50),(21,80,70),(24,130,60),(27,140,20),(30,110,40),(33,120,20),(36,30,80),(39,50,40),(42,80,30),(45,20,20),(48,70,80),(51,10,90),(54,120,60),(57,20,20),(60,120,90),(63,NULL,10),(66,120,40),(69,140,30),(72,100,90),(75,50,30),(78,60,80),(81,60,50),(84,40,30),(87,120,50),(90,10,30);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE s.id = 88 FOR UPDATE;
#> plan (no matching row in const table)
#> + A sale IX
#> + A sale.PRIMARY X,GAP (90)
