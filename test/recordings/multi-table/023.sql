#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r3',0),(30,'r3',2),(40,'r1',0),(50,'r2',3),(60,'r3',1),(70,'r1',1),(80,'r1',0);
INSERT INTO sale VALUES (3,60,50),(6,50,10),(9,30,40),(12,20,70),(15,40,90),(18,10,10),(21,60,40),(24,NULL,90),(27,20,60),(30,20,50),(33,70,10),(36,10,10),(39,70,30),(42,NULL,80),(45,10,90),(48,30,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE b.region = 'r3';
#> plan b ref idx_region
#> plan s ref idx_buyer (Using index)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A buyer.idx_region X,REC_NOT_GAP ('r3', 20)
#> + A buyer.idx_region X,REC_NOT_GAP ('r3', 30)
#> + A buyer.idx_region X,REC_NOT_GAP ('r3', 60)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 12)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 27)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 30)
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 48)
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 9)
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 21)
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 3)
