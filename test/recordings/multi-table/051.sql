#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r1',2),(30,'r2',3),(40,'r2',1),(50,'r2',2),(60,'r1',2),(70,'r2',2),(80,'r3',0),(90,'r1',1),(100,'r1',4),(110,'r2',0),(120,'r3',2),(130,'r3',1),(140,'r3',2),(150,'r3',4);
INSERT INTO sale VALUES (3,10,50),(6,120,30),(9,70,60),(12,70,70),(15,70,70),(18,80,50),(21,70,90),(24,30,10),(27,30,70),(30,50,30),(33,NULL,10),(36,90,50),(39,NULL,30),(42,140,10),(45,50,90),(48,90,80),(51,NULL,10),(54,70,20),(57,80,20),(60,80,40),(63,90,30),(66,100,30),(69,70,80),(72,110,70),(75,120,80),(78,140,50),(81,40,80),(84,40,30),(87,130,90),(90,30,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
