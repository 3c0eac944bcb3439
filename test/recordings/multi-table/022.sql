#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r3',0),(30,'r1',4),(40,'r2',3);
INSERT INTO sale VALUES (3,10,80),(6,20,30),(9,20,50),(12,20,20),(15,20,30),(18,20,50),(21,20,10),(24,10,20);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r2');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r2', 10)
#> + A buyer.idx_region S ('r2', 40)
#> + A buyer.idx_region S,GAP ('r3', 20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer X (10, 24)
#> + A sale.idx_buyer X (10, 3)
#> + A sale.idx_buyer X (supremum pseudo-record)
#> + A sale.idx_buyer X,GAP (20, 6)
