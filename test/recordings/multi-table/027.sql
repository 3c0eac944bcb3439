#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r3',1),(30,'r1',3),(40,'r1',1),(50,'r3',3),(60,'r3',0),(70,'r3',1),(80,'r3',4);
INSERT INTO sale VALUES (3,NULL,40),(6,70,20),(9,40,30),(12,60,40),(15,10,90),(18,60,40),(21,10,30),(24,20,60),(27,40,80),(30,50,90),(33,20,90),(36,20,90),(39,50,10),(42,30,70),(45,60,80),(48,20,90);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 45;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (50)
