#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',4),(30,'r2',2),(40,'r2',1),(50,'r3',4),(60,'r3',1),(70,'r3',3),(80,'r2',2);
INSERT INTO sale VALUES (3,50,50),(6,50,50),(9,50,50),(12,10,60),(15,20,70),(18,40,40),(21,30,90),(24,60,10),(27,20,30),(30,10,40),(33,10,60),(36,70,70),(39,20,30),(42,20,80),(45,30,40),(48,50,90);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.idx_buyer S (supremum pseudo-record)
#> + A sale.idx_buyer S,REC_NOT_GAP (70, 36)
