#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r1',3),(30,'r2',0),(40,'r2',2);
INSERT INTO sale VALUES (3,30,10),(6,30,90),(9,20,70),(12,10,80),(15,NULL,20),(18,20,80),(21,20,80),(24,10,30);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S (supremum pseudo-record)
