#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',4),(20,'r2',4),(30,'r2',0),(40,'r2',3),(50,'r3',1),(60,'r3',1),(70,'r1',2),(80,'r1',0),(90,'r2',3),(100,'r1',1),(110,'r3',4),(120,'r1',4),(130,'r3',3),(140,'r3',2),(150,'r2',0);
INSERT INTO sale VALUES (3,30,60),(6,30,80),(9,40,80),(12,130,40),(15,70,60),(18,NULL,40),(21,80,90),(24,120,70),(27,NULL,20),(30,80,80),(33,40,70),(36,120,70),(39,30,20),(42,50,70),(45,120,80),(48,80,60),(51,40,10),(54,130,70),(57,40,90),(60,50,20),(63,100,80),(66,140,80),(69,60,80),(72,120,80),(75,80,70),(78,130,30),(81,20,20),(84,NULL,10),(87,120,80),(90,70,70);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 130;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (130)
#> + A sale IS
#> + A sale.idx_buyer S (130, 12)
#> + A sale.idx_buyer S (130, 54)
#> + A sale.idx_buyer S (130, 78)
#> + A sale.idx_buyer S,GAP (140, 66)
