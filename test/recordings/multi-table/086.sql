#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',0),(20,'r1',2),(30,'r1',1),(40,'r1',1),(50,'r1',1),(60,'r1',3),(70,'r3',3),(80,'r2',1);
INSERT INTO sale VALUES (3,50,90),(6,60,40),(9,20,20),(12,20,50),(15,20,50),(18,10,20),(21,20,20),(24,50,60),(27,20,40),(30,50,90),(33,60,70),(36,10,10),(39,50,80),(42,70,80),(45,70,60),(48,40,40);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b LEFT JOIN sale s ON s.buyer_id = b.id WHERE b.region = 'r2' FOR UPDATE;
#> plan b ref idx_region (Using index)
#> plan s ref idx_buyer
#> row ["80",null]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A buyer.idx_region X ('r2', 80)
#> + A buyer.idx_region X,GAP ('r3', 70)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
