#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',4),(20,'r3',1),(30,'r2',1),(40,'r1',1);
INSERT INTO sale VALUES (3,20,30),(6,30,20),(9,10,50),(12,20,90),(15,10,40),(18,30,30),(21,10,50),(24,20,50);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r1');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r1', 10)
#> + A buyer.idx_region S ('r1', 40)
#> + A buyer.idx_region S,GAP ('r2', 30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X (10, 15)
#> + A sale.idx_buyer X (10, 21)
#> + A sale.idx_buyer X (10, 9)
#> + A sale.idx_buyer X (supremum pseudo-record)
#> + A sale.idx_buyer X,GAP (20, 3)
