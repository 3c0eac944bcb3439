#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r1',1),(30,'r1',1),(40,'r3',2),(50,'r1',4),(60,'r1',0),(70,'r1',3),(80,'r1',1);
INSERT INTO sale VALUES (3,40,60),(6,40,90),(9,20,30),(12,NULL,30),(15,NULL,80),(18,10,50),(21,40,40),(24,10,30),(27,40,80),(30,50,20),(33,40,20),(36,70,70),(39,20,60),(42,10,80),(45,50,70),(48,30,40);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (42)
#> + A sale.idx_buyer S,GAP (20, 9)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 24)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 42)
