#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r1',2),(30,'r2',3),(40,'r2',2),(50,'r2',3),(60,'r1',4),(70,'r1',4),(80,'r1',2);
INSERT INTO sale VALUES (3,10,20),(6,10,60),(9,70,30),(12,NULL,20),(15,50,50),(18,70,80),(21,40,90),(24,60,30),(27,10,20),(30,60,10),(33,60,80),(36,30,80),(39,70,60),(42,70,60),(45,60,50),(48,60,10);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 65;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (70)
