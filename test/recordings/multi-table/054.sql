#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r3',1),(30,'r2',3),(40,'r2',0);
INSERT INTO sale VALUES (3,10,10),(6,30,70),(9,20,40),(12,10,70),(15,30,80),(18,30,80),(21,10,80),(24,30,30);

-- session A
BEGIN;
UPDATE buyer b LEFT JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE s.id = 24;
#> plan s const PRIMARY
#> plan b const PRIMARY
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IS
#> + A sale.PRIMARY S,REC_NOT_GAP (24)
