#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r3',3),(30,'r3',0),(40,'r3',0);
INSERT INTO sale VALUES (3,20,70),(6,30,90),(9,10,60),(12,30,50),(15,10,20),(18,20,70),(21,30,70),(24,20,30);

-- session A
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE s.id = 21 FOR UPDATE;
#> plan s const PRIMARY
#> plan b const PRIMARY (Using index)
#> row ["30","70"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
