#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',1),(30,'r2',3),(40,'r1',0),(50,'r1',1),(60,'r3',2),(70,'r3',0),(80,'r1',3),(90,'r2',1),(100,'r1',3),(110,'r3',1),(120,'r1',1),(130,'r2',0),(140,'r3',4),(150,'r1',0);
INSERT INTO sale VALUES (3,70,50),(6,140,50),(9,50,60),(12,50,20),(15,40,20),(18,100,50),(21,NULL,50),(24,90,20),(27,60,80),(30,130,70),(33,10,20),(36,120,60),(39,60,50),(42,70,40),(45,90,20),(48,110,20),(51,140,90),(54,40,90),(57,30,90),(60,50,50),(63,20,60),(66,NULL,10),(69,80,60),(72,70,70),(75,130,60),(78,120,50),(81,30,60),(84,120,50),(87,10,20),(90,70,60);

-- session A
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 91 FOR UPDATE) FOR UPDATE;
#> plan (no matching row in const table)
#> plan (no matching row in const table)
#> + A sale IX
#> + A sale.PRIMARY X (supremum pseudo-record)
