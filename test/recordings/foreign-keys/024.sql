#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r1',0),(30,'r1',2),(40,'r3',4),(50,'r1',0),(60,'r3',0),(70,'r3',2),(80,'r2',3),(90,'r2',1),(100,'r3',2),(110,'r1',4),(120,'r1',1),(130,'r1',0),(140,'r3',0),(150,'r1',3);
INSERT INTO sale VALUES (3,10,20),(6,90,80),(9,90,70),(12,40,90),(15,50,90),(18,30,20),(21,30,70),(24,20,80),(27,110,90),(30,80,20),(33,140,80),(36,80,90),(39,80,70),(42,130,50),(45,90,10),(48,140,50),(51,140,20),(54,140,10),(57,30,60),(60,NULL,70),(63,70,20),(66,10,30),(69,90,10),(72,30,30),(75,120,30),(78,NULL,40),(81,140,80),(84,20,60),(87,30,80),(90,110,40);

-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (70, 63)
