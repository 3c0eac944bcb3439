#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r1',1),(30,'r1',2),(40,'r2',0),(50,'r1',3),(60,'r2',1),(70,'r2',0),(80,'r2',2);
INSERT INTO sale VALUES (3,70,30),(6,70,70),(9,20,80),(12,40,10),(15,NULL,20),(18,NULL,50),(21,20,60),(24,50,10),(27,10,90),(30,20,90),(33,60,10),(36,20,60),(39,10,40),(42,NULL,90),(45,NULL,20),(48,60,10);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S (supremum pseudo-record)
