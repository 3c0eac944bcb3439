#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r2',0),(30,'r3',0),(40,'r3',4),(50,'r3',1),(60,'r3',3),(70,'r2',1),(80,'r1',2);
INSERT INTO sale VALUES (3,10,70),(6,60,40),(9,30,40),(12,30,90),(15,10,50),(18,10,80),(21,70,60),(24,40,50),(27,50,50),(30,40,80),(33,30,60),(36,30,80),(39,40,10),(42,70,20),(45,70,80),(48,10,60);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 40 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> row ["40","50"]
#> row ["40","80"]
#> row ["40","10"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.idx_buyer X (40, 24)
#> + A sale.idx_buyer X (40, 30)
#> + A sale.idx_buyer X (40, 39)
#> + A sale.idx_buyer X,GAP (50, 27)
