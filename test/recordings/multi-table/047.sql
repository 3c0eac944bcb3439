#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r3',3),(30,'r1',0),(40,'r3',4);
INSERT INTO sale VALUES (3,30,30),(6,10,80),(9,20,70),(12,20,50),(15,30,40),(18,10,80),(21,10,30),(24,10,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE buyer SET score = (SELECT COUNT(*) FROM sale WHERE buyer_id = buyer.id) WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> plan sale ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
