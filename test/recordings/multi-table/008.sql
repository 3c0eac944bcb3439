#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r1',0),(30,'r2',2),(40,'r1',1),(50,'r1',3),(60,'r1',3),(70,'r2',1),(80,'r1',3);
INSERT INTO sale VALUES (3,30,10),(6,60,30),(9,20,70),(12,30,10),(15,NULL,40),(18,70,20),(21,40,10),(24,30,80),(27,70,70),(30,20,50),(33,10,70),(36,60,60),(39,20,40),(42,10,20),(45,60,50),(48,70,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 15;
#> plan (no matching row in const table)
#> + A buyer IS
