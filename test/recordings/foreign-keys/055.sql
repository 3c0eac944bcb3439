#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r2',0),(30,'r3',2),(40,'r1',4),(50,'r1',4),(60,'r2',4),(70,'r3',0),(80,'r1',2);
INSERT INTO sale VALUES (3,60,90),(6,50,30),(9,10,80),(12,20,20),(15,20,20),(18,20,40),(21,50,60),(24,50,60),(27,60,20),(30,70,70),(33,40,70),(36,30,90),(39,70,50),(42,50,40),(45,40,90),(48,40,70);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 50;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (50, 6)
