#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r1',3),(30,'r1',1),(40,'r3',1),(50,'r3',1),(60,'r1',1),(70,'r3',0),(80,'r3',1);
INSERT INTO sale VALUES (3,30,90),(6,70,70),(9,NULL,20),(12,30,70),(15,20,20),(18,NULL,10),(21,60,60),(24,60,90),(27,50,80),(30,60,40),(33,20,40),(36,60,50),(39,60,60),(42,40,90),(45,50,80),(48,60,80);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
