#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r1',3),(30,'r2',3),(40,'r3',3),(50,'r2',1),(60,'r2',0),(70,'r1',1),(80,'r1',1);
INSERT INTO sale VALUES (3,10,10),(6,10,10),(9,50,20),(12,30,40),(15,10,60),(18,40,10),(21,70,30),(24,NULL,10),(27,40,40),(30,70,30),(33,60,10),(36,60,60),(39,70,80),(42,20,40),(45,60,60),(48,20,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.idx_buyer X,REC_NOT_GAP (40, 18)
#> + A sale.idx_buyer X,REC_NOT_GAP (40, 27)
