#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r2',1),(30,'r2',1),(40,'r1',4);
INSERT INTO sale VALUES (3,10,40),(6,10,30),(9,30,70),(12,30,20),(15,30,80),(18,10,20),(21,30,90),(24,20,80);

-- session A
BEGIN;
UPDATE buyer b LEFT JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE b.id = 10;
#> plan b const PRIMARY
#> plan s ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.idx_buyer S (10, 18)
#> + A sale.idx_buyer S (10, 3)
#> + A sale.idx_buyer S (10, 6)
#> + A sale.idx_buyer S,GAP (20, 24)
