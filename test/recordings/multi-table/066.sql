#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',0),(20,'r2',3),(30,'r3',4),(40,'r1',1),(50,'r1',0),(60,'r3',0),(70,'r2',1),(80,'r3',1),(90,'r3',3),(100,'r2',4),(110,'r1',3),(120,'r2',3),(130,'r3',1),(140,'r2',4),(150,'r1',4);
INSERT INTO sale VALUES (3,30,10),(6,20,20),(9,100,50),(12,50,60),(15,40,40),(18,30,30),(21,110,20),(24,50,40),(27,130,10),(30,60,50),(33,20,30),(36,70,90),(39,60,60),(42,10,90),(45,NULL,60),(48,110,90),(51,100,40),(54,10,10),(57,NULL,20),(60,40,80),(63,70,50),(66,90,80),(69,90,30),(72,90,10),(75,30,40),(78,40,80),(81,80,80),(84,NULL,70),(87,110,60),(90,80,70);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 155 FOR UPDATE;
#> plan (no matching row in const table)
#> + A buyer IX
#> + A buyer.PRIMARY X (supremum pseudo-record)
