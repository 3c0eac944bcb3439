#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r2',1),(30,'r3',3),(40,'r1',1);
INSERT INTO sale VALUES (3,NULL,20),(6,20,30),(9,10,50),(12,30,20),(15,NULL,80),(18,10,20),(21,30,30),(24,20,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE b.id = 35;
#> plan (no matching row in const table)
#> + A buyer IX
