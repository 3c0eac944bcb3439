#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',1),(20,'r2',4),(30,'r2',4),(40,'r1',3),(50,'r3',0),(60,'r2',1),(70,'r1',2),(80,'r3',3),(90,'r3',2),(100,'r3',4),(110,'r2',2),(120,'r1',0),(130,'r2',4),(140,'r2',1),(150,'r3',0);
INSERT INTO sale VALUES (3,NULL,80),(6,80,40),(9,90,30),(12,100,30),(15,50,40),(18,120,40),(21,10,10),(24,10,50),(27,110,50),(30,10,40),(33,120,80),(36,NULL,10),(39,50,70),(42,120,50),(45,NULL,80),(48,90,30),(51,50,90),(54,100,10),(57,40,30),(60,30,20),(63,30,50),(66,120,30),(69,130,80),(72,NULL,80),(75,60,20),(78,60,10),(81,120,60),(84,30,80),(87,NULL,60),(90,140,20);

-- session A
BEGIN;
UPDATE sale SET total = 0 WHERE buyer_id IN (SELECT id FROM buyer WHERE region = 'r3');
#> plan buyer ref idx_region (Using index)
#> plan sale ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r3', 100)
#> + A buyer.idx_region S ('r3', 150)
#> + A buyer.idx_region S ('r3', 50)
#> + A buyer.idx_region S ('r3', 80)
#> + A buyer.idx_region S ('r3', 90)
#> + A buyer.idx_region S (supremum pseudo-record)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.PRIMARY X,REC_NOT_GAP (51)
#> + A sale.PRIMARY X,REC_NOT_GAP (54)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X (100, 12)
#> + A sale.idx_buyer X (100, 54)
#> + A sale.idx_buyer X (50, 15)
#> + A sale.idx_buyer X (50, 39)
#> + A sale.idx_buyer X (50, 51)
#> + A sale.idx_buyer X (80, 6)
#> + A sale.idx_buyer X (90, 48)
#> + A sale.idx_buyer X (90, 9)
#> + A sale.idx_buyer X (supremum pseudo-record)
#> + A sale.idx_buyer X,GAP (100, 12)
#> + A sale.idx_buyer X,GAP (110, 27)
#> + A sale.idx_buyer X,GAP (60, 75)
#> + A sale.idx_buyer X,GAP (90, 9)
