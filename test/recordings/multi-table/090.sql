#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r1',3),(30,'r2',0),(40,'r3',1),(50,'r1',1),(60,'r3',4),(70,'r3',2),(80,'r1',4),(90,'r3',4),(100,'r3',3),(110,'r2',0),(120,'r2',3),(130,'r2',3),(140,'r1',4),(150,'r1',4);
INSERT INTO sale VALUES (3,100,20),(6,110,10),(9,70,90),(12,100,50),(15,70,80),(18,130,70),(21,130,10),(24,20,20),(27,90,10),(30,70,90),(33,70,60),(36,30,80),(39,40,80),(42,30,80),(45,90,30),(48,120,20),(51,60,60),(54,110,90),(57,90,10),(60,60,80),(63,110,10),(66,20,20),(69,80,20),(72,30,70),(75,90,70),(78,NULL,40),(81,70,30),(84,80,30),(87,90,20),(90,20,80);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 110;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (110)
