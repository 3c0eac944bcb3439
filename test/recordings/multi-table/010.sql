#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r3',2),(30,'r1',3),(40,'r3',4),(50,'r1',1),(60,'r1',2),(70,'r3',0),(80,'r2',4);
INSERT INTO sale VALUES (3,60,60),(6,60,20),(9,30,30),(12,60,90),(15,10,50),(18,60,20),(21,70,30),(24,20,40),(27,60,20),(30,NULL,60),(33,60,80),(36,70,80),(39,NULL,60),(42,20,80),(45,60,70),(48,40,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.region = 'r2' FOR SHARE;
#> plan b ref idx_region (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r2', 80)
#> + A buyer.idx_region S,GAP ('r3', 20)
#> + A sale IS
#> + A sale.idx_buyer S (supremum pseudo-record)
