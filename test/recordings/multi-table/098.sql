#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r2',0),(30,'r2',1),(40,'r1',3),(50,'r1',4),(60,'r1',3),(70,'r3',3),(80,'r2',0);
INSERT INTO sale VALUES (3,60,50),(6,NULL,40),(9,30,30),(12,30,40),(15,60,50),(18,NULL,20),(21,70,30),(24,70,60),(27,10,70),(30,50,50),(33,20,10),(36,60,50),(39,50,80),(42,50,20),(45,50,20),(48,70,50);

-- session A
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A sale IS
#> + A sale.idx_buyer S (60, 15)
#> + A sale.idx_buyer S (60, 3)
#> + A sale.idx_buyer S (60, 36)
#> + A sale.idx_buyer S,GAP (70, 21)
