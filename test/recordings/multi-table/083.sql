#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r3',4),(30,'r2',0),(40,'r2',1);
INSERT INTO sale VALUES (3,30,80),(6,10,60),(9,10,90),(12,10,40),(15,30,80),(18,10,30),(21,30,40),(24,10,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 10;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (10)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 12)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 18)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 24)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 6)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 9)
