#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r1',2),(30,'r2',3),(40,'r2',0),(50,'r2',4),(60,'r1',2),(70,'r1',4),(80,'r2',2);
INSERT INTO sale VALUES (3,60,10),(6,20,50),(9,30,30),(12,10,40),(15,50,50),(18,10,70),(21,10,70),(24,60,70),(27,60,70),(30,20,10),(33,20,10),(36,10,10),(39,50,30),(42,50,20),(45,60,60),(48,30,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r1');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r1', 20)
#> + A buyer.idx_region S ('r1', 60)
#> + A buyer.idx_region S ('r1', 70)
#> + A buyer.idx_region S,GAP ('r2', 30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (45)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X (20, 30)
#> + A sale.idx_buyer X (20, 33)
#> + A sale.idx_buyer X (20, 6)
#> + A sale.idx_buyer X (60, 24)
#> + A sale.idx_buyer X (60, 27)
#> + A sale.idx_buyer X (60, 3)
#> + A sale.idx_buyer X (60, 45)
#> + A sale.idx_buyer X (supremum pseudo-record)
#> + A sale.idx_buyer X,GAP (30, 9)
