#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r1',4),(30,'r1',4),(40,'r2',1);
INSERT INTO sale VALUES (3,20,20),(6,30,30),(9,30,70),(12,30,20),(15,30,10),(18,30,10),(21,10,10),(24,30,80);

-- session A
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.region = 'r2';
#> plan b ref idx_region (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r2', 40)
#> + A buyer.idx_region S,GAP ('r3', 10)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
