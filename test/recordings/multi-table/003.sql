#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',4),(30,'r1',4),(40,'r2',2),(50,'r2',2),(60,'r2',1),(70,'r2',3),(80,'r1',0),(90,'r3',0),(100,'r1',2),(110,'r3',0),(120,'r3',4),(130,'r2',2),(140,'r2',1),(150,'r2',4);
INSERT INTO sale VALUES (3,130,20),(6,30,50),(9,30,10),(12,130,90),(15,100,20),(18,20,60),(21,50,90),(24,110,80),(27,130,50),(30,90,90),(33,NULL,30),(36,80,30),(39,40,90),(42,140,10),(45,80,70),(48,100,80),(51,100,10),(54,NULL,70),(57,40,90),(60,110,20),(63,120,70),(66,130,80),(69,40,50),(72,120,40),(75,NULL,20),(78,70,30),(81,140,90),(84,80,50),(87,140,30),(90,NULL,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (60)
#> + A sale.PRIMARY X,REC_NOT_GAP (63)
#> + A sale.PRIMARY X,REC_NOT_GAP (72)
#> + A sale.idx_buyer X,REC_NOT_GAP (110, 24)
#> + A sale.idx_buyer X,REC_NOT_GAP (110, 60)
#> + A sale.idx_buyer X,REC_NOT_GAP (120, 63)
#> + A sale.idx_buyer X,REC_NOT_GAP (120, 72)
#> + A sale.idx_buyer X,REC_NOT_GAP (90, 30)
