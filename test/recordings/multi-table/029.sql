#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',3),(30,'r2',1),(40,'r2',2),(50,'r1',1),(60,'r2',2),(70,'r1',1),(80,'r2',2);
INSERT INTO sale VALUES (3,NULL,90),(6,50,20),(9,50,50),(12,40,70),(15,70,60),(18,10,90),(21,30,90),(24,30,30),(27,10,40),(30,60,80),(33,10,70),(36,40,60),(39,30,60),(42,20,30),(45,10,30),(48,20,20);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE buyer_id = 50;
#> plan archive ALL
#> plan sale ref idx_buyer
#> + A archive IX
