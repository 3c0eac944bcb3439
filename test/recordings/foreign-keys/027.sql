#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r3',2),(30,'r2',0),(40,'r1',3),(50,'r2',4),(60,'r1',1),(70,'r3',0),(80,'r2',3),(90,'r1',4),(100,'r3',1),(110,'r2',0),(120,'r1',3),(130,'r3',3),(140,'r3',0),(150,'r1',4);
INSERT INTO sale VALUES (3,50,20),(6,10,10),(9,30,90),(12,50,50),(15,130,50),(18,80,90),(21,50,10),(24,140,90),(27,50,60),(30,10,80),(33,60,30),(36,130,20),(39,20,10),(42,20,20),(45,20,40),(48,90,30),(51,140,50),(54,130,50),(57,10,40),(60,90,30),(63,130,40),(66,60,70),(69,100,40),(72,NULL,10),(75,60,90),(78,90,90),(81,70,60),(84,30,10),(87,140,50),(90,20,70);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (10,60,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (60)
#> + A sale IX
