#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',3),(30,'r2',1),(40,'r1',2);
INSERT INTO sale VALUES (3,20,40),(6,20,50),(9,10,20),(12,10,80),(15,10,20),(18,30,80),(21,20,80),(24,30,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 30 FOR UPDATE;
#> plan b range PRIMARY (Using where; Using index)
#> plan s ref idx_buyer
#> row ["10","20"]
#> row ["10","80"]
#> row ["10","20"]
#> row ["20","40"]
#> row ["20","50"]
#> row ["20","80"]
#> row ["30","80"]
#> row ["30","20"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 12)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 15)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 9)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 21)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 3)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 6)
#> + A sale.idx_buyer X,REC_NOT_GAP (30, 18)
#> + A sale.idx_buyer X,REC_NOT_GAP (30, 24)
