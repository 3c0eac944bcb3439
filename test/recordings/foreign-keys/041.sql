#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',2),(30,'r3',1),(40,'r1',1),(50,'r1',2),(60,'r2',2),(70,'r1',4),(80,'r1',1),(90,'r3',0),(100,'r3',1),(110,'r2',2),(120,'r1',2),(130,'r1',1),(140,'r2',1),(150,'r2',0);
INSERT INTO sale VALUES (3,110,70),(6,30,70),(9,80,80),(12,NULL,70),(15,50,70),(18,NULL,20),(21,40,10),(24,70,20),(27,90,30),(30,20,60),(33,30,80),(36,80,70),(39,NULL,50),(42,10,10),(45,120,60),(48,140,60),(51,30,80),(54,120,70),(57,NULL,10),(60,120,90),(63,90,30),(66,30,20),(69,10,50),(72,10,20),(75,90,80),(78,140,60),(81,130,70),(84,80,70),(87,100,10),(90,50,40);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 130;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (130)
