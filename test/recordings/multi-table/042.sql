#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r3',4),(30,'r3',4),(40,'r2',3);
INSERT INTO sale VALUES (3,10,90),(6,30,70),(9,30,20),(12,30,50),(15,30,50),(18,NULL,90),(21,30,60),(24,10,90);

-- session A
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET s.total = s.total + 1 WHERE b.id = 40;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (40)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
