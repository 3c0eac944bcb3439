#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',4),(20,'r3',1),(30,'r3',1),(40,'r3',2);
INSERT INTO sale VALUES (3,20,40),(6,10,20),(9,10,50),(12,30,20),(15,30,40),(18,20,90),(21,30,10),(24,20,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 20;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 18)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 24)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 3)
