#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',0),(30,'r3',2),(40,'r2',0),(50,'r3',1),(60,'r1',2),(70,'r3',0),(80,'r1',4),(90,'r1',4),(100,'r2',1),(110,'r3',3),(120,'r1',4),(130,'r3',3),(140,'r3',0),(150,'r1',0);
INSERT INTO sale VALUES (3,30,60),(6,30,70),(9,30,20),(12,70,70),(15,80,10),(18,10,40),(21,40,20),(24,NULL,60),(27,140,60),(30,80,70),(33,100,50),(36,100,60),(39,80,70),(42,NULL,20),(45,70,50),(48,130,50),(51,130,40),(54,60,20),(57,20,40),(60,100,80),(63,110,40),(66,50,90),(69,40,90),(72,60,40),(75,130,90),(78,40,50),(81,NULL,90),(84,50,70),(87,70,90),(90,60,70);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 115;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (120)
