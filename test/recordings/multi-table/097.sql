#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',2),(30,'r3',2),(40,'r3',1),(50,'r3',3),(60,'r2',4),(70,'r2',1),(80,'r3',0);
INSERT INTO sale VALUES (3,20,70),(6,NULL,70),(9,NULL,60),(12,10,60),(15,70,60),(18,30,20),(21,60,20),(24,40,80),(27,50,70),(30,30,70),(33,60,10),(36,50,80),(39,40,20),(42,10,10),(45,10,30),(48,20,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer b LEFT JOIN sale s ON s.buyer_id = b.id SET b.score = b.score + 1 WHERE s.id = 42;
#> plan s const PRIMARY
#> plan b const PRIMARY
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.PRIMARY S,REC_NOT_GAP (42)
