#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',0),(20,'r3',0),(30,'r3',2),(40,'r2',2),(50,'r1',1),(60,'r3',2),(70,'r2',1),(80,'r1',1);
INSERT INTO sale VALUES (3,40,90),(6,10,30),(9,NULL,60),(12,70,30),(15,10,70),(18,40,80),(21,70,20),(24,70,20),(27,40,60),(30,70,10),(33,10,60),(36,20,50),(39,60,40),(42,50,30),(45,20,90),(48,50,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 15)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 33)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 6)
