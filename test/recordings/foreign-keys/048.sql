#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r3',4),(30,'r1',2),(40,'r1',0),(50,'r2',2),(60,'r1',0),(70,'r1',0),(80,'r2',3),(90,'r2',0),(100,'r2',1),(110,'r1',3),(120,'r2',1),(130,'r3',2),(140,'r2',1),(150,'r1',1);
INSERT INTO sale VALUES (3,100,60),(6,30,40),(9,20,60),(12,90,30),(15,10,60),(18,30,90),(21,100,10),(24,110,60),(27,100,40),(30,100,50),(33,140,70),(36,140,70),(39,110,20),(42,NULL,50),(45,100,80),(48,30,60),(51,140,40),(54,110,40),(57,140,80),(60,20,40),(63,140,30),(66,140,30),(69,140,10),(72,20,30),(75,20,90),(78,80,80),(81,10,30),(84,120,40),(87,90,30),(90,90,70);

-- session A
BEGIN;
INSERT INTO sale VALUES (40,10,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (10)
#> + A sale IX
