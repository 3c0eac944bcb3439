#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r2',4),(30,'r1',4),(40,'r2',4),(50,'r3',0),(60,'r1',4),(70,'r3',1),(80,'r1',2),(90,'r1',1),(100,'r3',2),(110,'r2',1),(120,'r1',3),(130,'r3',4),(140,'r3',0),(150,'r1',2);
INSERT INTO sale VALUES (3,80,40),(6,90,40),(9,110,40),(12,60,50),(15,40,60),(18,100,50),(21,40,70),(24,80,80),(27,120,80),(30,110,90),(33,NULL,50),(36,40,50),(39,130,40),(42,80,50),(45,20,50),(48,90,10),(51,80,80),(54,110,20),(57,100,30),(60,110,10),(63,30,50),(66,110,70),(69,20,90),(72,70,30),(75,140,10),(78,60,80),(81,90,10),(84,120,70),(87,30,40),(90,40,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
