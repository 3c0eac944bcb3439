#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r2',2),(30,'r3',4),(40,'r3',2);
INSERT INTO sale VALUES (3,30,60),(6,30,90),(9,10,20),(12,20,60),(15,20,40),(18,20,70),(21,20,90),(24,20,40);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE id > 15;
#> plan archive ALL
#> plan sale range PRIMARY (Using where)
#> + A archive IX
