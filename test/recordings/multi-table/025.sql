#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r2',3),(30,'r2',1),(40,'r1',2);
INSERT INTO sale VALUES (3,30,10),(6,10,60),(9,10,60),(12,30,40),(15,20,90),(18,10,20),(21,30,60),(24,20,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 19) FOR UPDATE;
#> plan (no matching row in const table)
#> plan (no matching row in const table)
