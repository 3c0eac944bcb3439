#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r3',2),(30,'r3',4),(40,'r1',4);
INSERT INTO sale VALUES (3,10,60),(6,30,60),(9,10,30),(12,10,10),(15,30,40),(18,30,90),(21,10,20),(24,30,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE s.id = 19;
#> plan (no matching row in const table)
#> + A sale IS
