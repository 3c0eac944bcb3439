#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',4),(30,'r1',0),(40,'r2',3),(50,'r3',0),(60,'r1',3),(70,'r1',3),(80,'r2',4);
INSERT INTO sale VALUES (3,70,80),(6,40,20),(9,30,70),(12,40,30),(15,20,40),(18,50,20),(21,10,20),(24,40,80),(27,20,10),(30,NULL,50),(33,50,60),(36,NULL,70),(39,30,20),(42,60,30),(45,60,40),(48,60,80);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 80 FOR UPDATE;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
