#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r2',0),(30,'r1',3),(40,'r1',1),(50,'r2',3),(60,'r3',4),(70,'r2',0),(80,'r2',2),(90,'r1',3),(100,'r2',2),(110,'r3',4),(120,'r1',4),(130,'r3',1),(140,'r2',3),(150,'r3',2);
INSERT INTO sale VALUES (3,30,50),(6,60,80),(9,20,90),(12,100,30),(15,10,70),(18,50,90),(21,100,30),(24,110,30),(27,50,60),(30,90,30),(33,NULL,20),(36,30,30),(39,70,80),(42,80,30),(45,20,60),(48,130,60),(51,130,20),(54,140,80),(57,60,70),(60,90,70),(63,130,60),(66,20,20),(69,120,20),(72,20,60),(75,130,60),(78,30,10),(81,140,70),(84,140,10),(87,70,30),(90,20,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 100;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (100)
