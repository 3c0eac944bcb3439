#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r2',4),(30,'r2',4),(40,'r1',2);
INSERT INTO sale VALUES (3,30,30),(6,30,40),(9,NULL,30),(12,20,10),(15,20,20),(18,10,80),(21,30,90),(24,20,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM buyer WHERE id = (SELECT buyer_id FROM sale WHERE id = 22) FOR UPDATE;
#> plan (no matching row in const table)
#> plan (no matching row in const table)
