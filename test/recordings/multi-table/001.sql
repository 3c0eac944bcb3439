#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r2',0),(30,'r3',3),(40,'r3',3);
INSERT INTO sale VALUES (3,30,40),(6,10,80),(9,10,80),(12,30,10),(15,10,10),(18,20,10),(21,10,50),(24,20,30);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r3', 30)
#> + A buyer.idx_region S ('r3', 40)
#> + A buyer.idx_region S (supremum pseudo-record)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer X (30, 12)
#> + A sale.idx_buyer X (30, 3)
#> + A sale.idx_buyer X (supremum pseudo-record)
