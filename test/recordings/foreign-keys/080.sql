#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',3),(20,'r1',1),(30,'r3',0),(40,'r3',1),(50,'r3',2),(60,'r3',2),(70,'r2',2),(80,'r1',2),(90,'r3',0),(100,'r2',2),(110,'r1',1),(120,'r1',0),(130,'r1',1),(140,'r2',0),(150,'r1',1);
INSERT INTO sale VALUES (3,130,40),(6,60,70),(9,130,80),(12,60,80),(15,130,60),(18,NULL,20),(21,60,20),(24,10,70),(27,90,10),(30,10,80),(33,20,70),(36,50,10),(39,30,70),(42,100,70),(45,10,90),(48,120,90),(51,100,40),(54,30,10),(57,80,40),(60,60,40),(63,120,30),(66,80,60),(69,20,10),(72,NULL,90),(75,90,40),(78,140,90),(81,NULL,70),(84,140,20),(87,50,60),(90,20,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 24)
