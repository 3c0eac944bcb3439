#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',3),(30,'r3',0),(40,'r3',4),(50,'r2',3),(60,'r2',0),(70,'r1',3),(80,'r3',4),(90,'r3',3),(100,'r1',1),(110,'r2',1),(120,'r3',3),(130,'r1',4),(140,'r3',1),(150,'r1',1);
INSERT INTO sale VALUES (3,100,20),(6,100,80),(9,100,90),(12,120,20),(15,130,80),(18,20,60),(21,70,80),(24,120,80),(27,30,90),(30,40,90),(33,90,60),(36,110,20),(39,70,80),(42,10,50),(45,100,40),(48,60,20),(51,60,60),(54,10,60),(57,30,90),(60,140,30),(63,60,20),(66,NULL,50),(69,60,20),(72,90,20),(75,50,60),(78,120,80),(81,80,20),(84,120,10),(87,130,90),(90,60,90);

-- session A
BEGIN;
DELETE FROM sale WHERE buyer_id = 85;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.idx_buyer X,GAP (90, 33)
