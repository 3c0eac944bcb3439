#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',0),(20,'r3',1),(30,'r2',0),(40,'r2',3),(50,'r3',1),(60,'r2',1),(70,'r2',0),(80,'r3',0);
INSERT INTO sale VALUES (3,30,40),(6,70,90),(9,50,80),(12,30,70),(15,40,50),(18,70,10),(21,60,60),(24,10,70),(27,20,50),(30,10,10),(33,10,10),(36,20,70),(39,10,80),(42,40,30),(45,20,40),(48,20,90);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b LEFT JOIN sale s ON s.buyer_id = b.id WHERE b.id = 20 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> row ["20","50"]
#> row ["20","70"]
#> row ["20","40"]
#> row ["20","90"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (45)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.idx_buyer X (20, 27)
#> + A sale.idx_buyer X (20, 36)
#> + A sale.idx_buyer X (20, 45)
#> + A sale.idx_buyer X (20, 48)
#> + A sale.idx_buyer X,GAP (30, 3)
