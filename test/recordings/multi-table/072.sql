#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r2',3),(30,'r3',1),(40,'r3',1),(50,'r1',4),(60,'r3',3),(70,'r2',3),(80,'r2',3),(90,'r2',0),(100,'r1',0),(110,'r3',1),(120,'r1',1),(130,'r3',2),(140,'r2',1),(150,'r1',2);
INSERT INTO sale VALUES (3,40,60),(6,120,30),(9,60,60),(12,40,30),(15,130,30),(18,140,70),(21,50,60),(24,40,80),(27,40,30),(30,60,10),(33,140,80),(36,140,90),(39,10,60),(42,50,60),(45,NULL,50),(48,140,40),(51,60,60),(54,10,10),(57,130,60),(60,10,80),(63,140,30),(66,130,20),(69,20,90),(72,80,10),(75,NULL,30),(78,120,60),(81,90,60),(84,140,90),(87,100,10),(90,120,40);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.idx_buyer S (10, 39)
#> + A sale.idx_buyer S (10, 54)
#> + A sale.idx_buyer S (10, 60)
#> + A sale.idx_buyer S,GAP (20, 69)
