#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',0),(20,'r3',1),(30,'r3',4),(40,'r2',2),(50,'r2',2),(60,'r1',3),(70,'r2',1),(80,'r1',4),(90,'r3',0),(100,'r2',0),(110,'r1',1),(120,'r3',1),(130,'r3',2),(140,'r2',0),(150,'r2',2);
INSERT INTO sale VALUES (3,90,70),(6,130,50),(9,120,90),(12,70,10),(15,30,80),(18,10,50),(21,80,80),(24,20,40),(27,90,10),(30,140,80),(33,130,70),(36,140,80),(39,100,20),(42,120,30),(45,30,50),(48,40,10),(51,40,10),(54,10,80),(57,NULL,30),(60,120,60),(63,80,70),(66,70,50),(69,100,40),(72,30,30),(75,100,90),(78,10,10),(81,40,20),(84,20,50),(87,30,60),(90,NULL,70);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A sale IS
#> + A sale.idx_buyer S,GAP (70, 12)
