#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r3',0),(30,'r2',0),(40,'r3',0);
INSERT INTO sale VALUES (3,30,20),(6,20,20),(9,10,10),(12,10,50),(15,30,10),(18,10,20),(21,10,30),(24,10,10);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE total > 50;
#> plan archive ALL
#> plan sale ALL (Using where)
