#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',0),(30,'r1',3),(40,'r1',1),(50,'r2',1),(60,'r3',1),(70,'r3',4),(80,'r2',4),(90,'r1',4),(100,'r2',0),(110,'r2',4),(120,'r2',4),(130,'r2',3),(140,'r1',3),(150,'r1',0);
INSERT INTO sale VALUES (3,20,90),(6,30,60),(9,100,10),(12,50,60),(15,NULL,60),(18,90,40),(21,100,30),(24,120,60),(27,10,80),(30,20,70),(33,50,40),(36,130,40),(39,NULL,70),(42,10,60),(45,90,50),(48,110,70),(51,50,60),(54,40,50),(57,70,70),(60,90,70),(63,80,10),(66,110,20),(69,10,70),(72,120,90),(75,NULL,90),(78,130,40),(81,130,50),(84,20,50),(87,40,80),(90,140,30);

-- session A
BEGIN;
UPDATE sale SET buyer_id = 110 WHERE id = 66;
#> plan sale range PRIMARY (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (66)
