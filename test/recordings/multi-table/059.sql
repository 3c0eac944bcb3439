#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r2',1),(30,'r2',0),(40,'r1',4),(50,'r2',3),(60,'r2',2),(70,'r1',3),(80,'r2',3);
INSERT INTO sale VALUES (3,40,20),(6,40,10),(9,10,70),(12,30,20),(15,50,60),(18,10,10),(21,10,30),(24,NULL,30),(27,60,80),(30,70,40),(33,20,70),(36,60,30),(39,60,40),(42,50,20),(45,50,80),(48,20,90);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE id <= 4;
#> plan archive ALL
#> plan sale range PRIMARY (Using where)
#> + A archive IX
