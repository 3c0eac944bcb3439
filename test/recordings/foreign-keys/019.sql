#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',0),(20,'r2',3),(30,'r1',3),(40,'r1',0),(50,'r2',1),(60,'r3',1),(70,'r3',1),(80,'r2',3),(90,'r2',1),(100,'r2',3),(110,'r2',4),(120,'r2',4),(130,'r2',0),(140,'r2',0),(150,'r1',1);
INSERT INTO sale VALUES (3,60,80),(6,20,40),(9,140,50),(12,100,10),(15,50,80),(18,30,70),(21,10,30),(24,120,70),(27,60,20),(30,30,90),(33,40,60),(36,90,10),(39,50,30),(42,110,90),(45,130,10),(48,NULL,40),(51,140,10),(54,10,20),(57,140,70),(60,80,90),(63,NULL,10),(66,130,80),(69,100,70),(72,80,40),(75,100,70),(78,140,90),(81,40,20),(84,50,30),(87,NULL,80),(90,140,30);

-- session A
BEGIN;
DELETE FROM sale WHERE buyer_id = 110;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (42)
#> + A sale.idx_buyer X (110, 42)
#> + A sale.idx_buyer X,GAP (120, 24)
