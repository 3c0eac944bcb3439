#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r3',0),(30,'r1',3),(40,'r1',0);
INSERT INTO sale VALUES (3,10,50),(6,30,20),(9,30,70),(12,30,50),(15,20,60),(18,30,80),(21,10,80),(24,10,20);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r3', 20)
#> + A buyer.idx_region S (supremum pseudo-record)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.idx_buyer X (20, 15)
#> + A sale.idx_buyer X,GAP (30, 6)
