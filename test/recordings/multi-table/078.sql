#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r2',4),(30,'r3',4),(40,'r3',2),(50,'r3',4),(60,'r2',1),(70,'r1',2),(80,'r1',1);
INSERT INTO sale VALUES (3,20,70),(6,60,20),(9,40,70),(12,20,50),(15,50,20),(18,50,40),(21,40,10),(24,50,10),(27,40,50),(30,70,10),(33,30,80),(36,20,80),(39,30,90),(42,60,20),(45,50,10),(48,70,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id = 60;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (60)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (42)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X,REC_NOT_GAP (60, 42)
#> + A sale.idx_buyer X,REC_NOT_GAP (60, 6)
