#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r3',0),(30,'r3',3),(40,'r3',2),(50,'r1',1),(60,'r2',2),(70,'r3',0),(80,'r1',3);
INSERT INTO sale VALUES (3,30,90),(6,40,10),(9,60,80),(12,20,20),(15,20,40),(18,50,80),(21,40,70),(24,40,10),(27,20,10),(30,30,30),(33,20,30),(36,40,30),(39,10,80),(42,50,40),(45,60,90),(48,50,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 35;
#> plan b range PRIMARY (Using where; Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (10)
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A buyer.PRIMARY S,REC_NOT_GAP (30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 39)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 12)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 15)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 27)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 33)
#> + A sale.idx_buyer X,REC_NOT_GAP (30, 3)
#> + A sale.idx_buyer X,REC_NOT_GAP (30, 30)
