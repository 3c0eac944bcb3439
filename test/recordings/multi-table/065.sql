#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r2',0),(30,'r3',0),(40,'r1',3);
INSERT INTO sale VALUES (3,20,70),(6,20,20),(9,10,60),(12,30,30),(15,10,70),(18,NULL,60),(21,20,20),(24,10,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r1');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A sale IX
