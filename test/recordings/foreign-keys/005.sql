#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',0),(30,'r1',4),(40,'r1',4),(50,'r3',3),(60,'r3',4),(70,'r2',0),(80,'r3',3),(90,'r1',2),(100,'r1',0),(110,'r1',3),(120,'r2',2),(130,'r1',0),(140,'r3',3),(150,'r3',0);
INSERT INTO sale VALUES (3,120,50),(6,70,40),(9,120,30),(12,80,80),(15,90,10),(18,80,80),(21,20,90),(24,90,80),(27,130,60),(30,70,10),(33,10,50),(36,100,40),(39,50,40),(42,70,60),(45,80,40),(48,NULL,60),(51,120,40),(54,90,10),(57,20,90),(60,20,70),(63,90,20),(66,100,50),(69,120,90),(72,130,10),(75,10,20),(78,100,60),(81,110,30),(84,110,40),(87,120,20),(90,10,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (46,100,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (100)
#> + A sale IX
