#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r3',3),(30,'r3',3),(40,'r2',0);
INSERT INTO sale VALUES (3,NULL,40),(6,20,90),(9,20,40),(12,10,20),(15,20,20),(18,20,50),(21,10,40),(24,10,30);

-- session A
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE b.id BETWEEN 10 AND 20;
#> plan b range PRIMARY (Using where)
#> plan s ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X (20)
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.idx_buyer S (10, 12)
#> + A sale.idx_buyer S (10, 21)
#> + A sale.idx_buyer S (10, 24)
#> + A sale.idx_buyer S (20, 15)
#> + A sale.idx_buyer S (20, 18)
#> + A sale.idx_buyer S (20, 6)
#> + A sale.idx_buyer S (20, 9)
#> + A sale.idx_buyer S (supremum pseudo-record)
#> + A sale.idx_buyer S,GAP (20, 6)
