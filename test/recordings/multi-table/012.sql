#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r2',4),(30,'r3',2),(40,'r1',4);
INSERT INTO sale VALUES (3,30,10),(6,10,40),(9,20,50),(12,30,30),(15,20,70),(18,10,70),(21,20,20),(24,10,60);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 10 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> row ["10","40"]
#> row ["10","70"]
#> row ["10","60"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X (10, 18)
#> + A sale.idx_buyer X (10, 24)
#> + A sale.idx_buyer X (10, 6)
#> + A sale.idx_buyer X,GAP (20, 9)
