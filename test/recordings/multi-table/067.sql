#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r1',3),(30,'r3',3),(40,'r1',4);
INSERT INTO sale VALUES (3,10,70),(6,20,70),(9,10,10),(12,30,20),(15,20,70),(18,20,80),(21,10,40),(24,20,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
