#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r1',4),(30,'r2',0),(40,'r3',2),(50,'r1',0),(60,'r3',4),(70,'r1',2),(80,'r2',2);
INSERT INTO sale VALUES (3,10,80),(6,60,40),(9,30,80),(12,60,90),(15,40,90),(18,20,70),(21,50,60),(24,20,90),(27,20,90),(30,60,90),(33,60,40),(36,20,60),(39,70,80),(42,50,80),(45,10,10),(48,70,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT COUNT(*) FROM sale WHERE buyer_id = 45 FOR UPDATE;
#> plan sale ref idx_buyer (Using index)
#> row ["0"]
#> + A sale IX
