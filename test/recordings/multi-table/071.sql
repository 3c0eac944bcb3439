#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r1',4),(30,'r3',0),(40,'r3',4),(50,'r2',1),(60,'r2',4),(70,'r1',4),(80,'r2',1);
INSERT INTO sale VALUES (3,NULL,20),(6,20,30),(9,20,50),(12,10,60),(15,30,80),(18,50,70),(21,10,30),(24,30,80),(27,10,60),(30,50,70),(33,10,30),(36,10,80),(39,30,20),(42,40,30),(45,40,10),(48,30,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r1');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 12)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 21)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 27)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 33)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 36)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 6)
#> + A sale.idx_buyer X,REC_NOT_GAP (20, 9)
