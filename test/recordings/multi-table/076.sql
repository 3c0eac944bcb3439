#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',4),(30,'r2',1),(40,'r1',2);
INSERT INTO sale VALUES (3,NULL,70),(6,30,30),(9,30,60),(12,30,90),(15,10,30),(18,NULL,10),(21,30,10),(24,30,60);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b LEFT JOIN sale s ON s.buyer_id = b.id WHERE b.id = 30 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> row ["30","30"]
#> row ["30","60"]
#> row ["30","90"]
#> row ["30","10"]
#> row ["30","60"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X (30, 12)
#> + A sale.idx_buyer X (30, 21)
#> + A sale.idx_buyer X (30, 24)
#> + A sale.idx_buyer X (30, 6)
#> + A sale.idx_buyer X (30, 9)
#> + A sale.idx_buyer X (supremum pseudo-record)
