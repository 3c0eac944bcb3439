#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r1',2),(30,'r1',3),(40,'r3',1),(50,'r1',1),(60,'r3',4),(70,'r1',4),(80,'r3',1);
INSERT INTO sale VALUES (3,40,30),(6,30,60),(9,60,70),(12,60,20),(15,60,10),(18,10,90),(21,NULL,50),(24,50,70),(27,50,50),(30,70,90),(33,60,80),(36,20,60),(39,10,90),(42,20,50),(45,50,30),(48,50,50);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE total > 50;
#> plan archive ALL
#> plan sale ALL (Using where)
#> + A archive IX
