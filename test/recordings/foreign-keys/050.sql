#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r3',4),(20,'r2',3),(30,'r3',4),(40,'r1',2),(50,'r3',3),(60,'r3',3),(70,'r3',1),(80,'r1',4),(90,'r1',2),(100,'r3',4),(110,'r2',2),(120,'r2',0),(130,'r1',3),(140,'r2',4),(150,'r1',1);
INSERT INTO sale VALUES (3,140,40),(6,110,30),(9,10,70),(12,120,30),(15,20,80),(18,30,10),(21,140,60),(24,NULL,10),(27,80,20),(30,NULL,60),(33,110,80),(36,40,70),(39,50,50),(42,60,90),(45,140,60),(48,120,50),(51,NULL,60),(54,20,50),(57,50,70),(60,10,80),(63,10,20),(66,10,50),(69,130,90),(72,90,30),(75,40,90),(78,120,80),(81,120,30),(84,140,80),(87,100,30),(90,90,70);

-- session A
BEGIN;
INSERT INTO sale VALUES (70,70,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (70)
#> + A sale IX
