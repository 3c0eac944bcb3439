#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r3',4),(30,'r1',0),(40,'r3',1);
INSERT INTO sale VALUES (3,10,80),(6,30,20),(9,30,90),(12,10,30),(15,10,50),(18,20,70),(21,10,80),(24,NULL,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT MAX(id) FROM sale WHERE buyer_id = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["21"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 21)
