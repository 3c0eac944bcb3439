#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',3),(30,'r2',1),(40,'r2',3),(50,'r2',2),(60,'r2',1),(70,'r1',0),(80,'r3',2);
INSERT INTO sale VALUES (3,60,70),(6,50,30),(9,60,10),(12,40,70),(15,10,60),(18,10,70),(21,30,10),(24,40,10),(27,40,10),(30,10,80),(33,40,60),(36,10,10),(39,30,90),(42,50,80),(45,30,70),(48,10,30);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.idx_buyer S,GAP (30, 21)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 15)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 30)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 36)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 48)
