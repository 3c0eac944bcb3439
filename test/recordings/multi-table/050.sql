#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',3),(30,'r3',4),(40,'r3',0);
INSERT INTO sale VALUES (3,10,10),(6,20,90),(9,NULL,60),(12,10,20),(15,20,50),(18,10,60),(21,10,50),(24,20,80);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 20 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> row ["20","90"]
#> row ["20","50"]
#> row ["20","80"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X (20, 15)
#> + A sale.idx_buyer X (20, 24)
#> + A sale.idx_buyer X (20, 6)
#> + A sale.idx_buyer X (supremum pseudo-record)
