#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',1),(30,'r2',1),(40,'r1',4);
INSERT INTO sale VALUES (3,30,40),(6,10,40),(9,20,80),(12,10,70),(15,30,20),(18,10,60),(21,20,20),(24,20,50);

-- session A
BEGIN;
SELECT COUNT(*) FROM sale FOR UPDATE;
#> plan sale index idx_buyer (Using index)
#> row ["8"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X (10, 12)
#> + A sale.idx_buyer X (10, 18)
#> + A sale.idx_buyer X (10, 6)
#> + A sale.idx_buyer X (20, 21)
#> + A sale.idx_buyer X (20, 24)
#> + A sale.idx_buyer X (20, 9)
#> + A sale.idx_buyer X (30, 15)
#> + A sale.idx_buyer X (30, 3)
#> + A sale.idx_buyer X (supremum pseudo-record)
