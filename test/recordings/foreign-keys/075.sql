#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r2',2),(30,'r2',1),(40,'r2',3),(50,'r2',3),(60,'r3',0),(70,'r2',2),(80,'r1',2);
INSERT INTO sale VALUES (3,60,30),(6,20,40),(9,50,90),(12,60,80),(15,30,60),(18,40,70),(21,20,80),(24,70,40),(27,40,20),(30,40,40),(33,60,50),(36,50,20),(39,20,50),(42,20,70),(45,20,40),(48,60,80);

-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 50;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (50, 9)
