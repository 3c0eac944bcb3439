#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r1',0),(30,'r1',3),(40,'r1',4),(50,'r1',0),(60,'r2',3),(70,'r3',1),(80,'r2',3),(90,'r3',4),(100,'r3',3),(110,'r3',3),(120,'r3',1),(130,'r3',0),(140,'r3',2),(150,'r1',1);
INSERT INTO sale VALUES (3,120,60),(6,NULL,30),(9,10,50),(12,30,80),(15,110,30),(18,60,40),(21,120,70),(24,50,40),(27,10,30),(30,70,50),(33,140,30),(36,110,40),(39,90,20),(42,110,60),(45,140,90),(48,80,30),(51,70,30),(54,90,30),(57,30,30),(60,NULL,20),(63,40,10),(66,100,90),(69,100,50),(72,20,60),(75,10,30),(78,30,60),(81,30,40),(84,60,80),(87,40,20),(90,40,80);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET s.total = s.total + 1 WHERE b.region = 'r2';
#> plan b ref idx_region (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S,REC_NOT_GAP ('r2', 60)
#> + A buyer.idx_region S,REC_NOT_GAP ('r2', 80)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.PRIMARY X,REC_NOT_GAP (84)
#> + A sale.idx_buyer X,REC_NOT_GAP (60, 18)
#> + A sale.idx_buyer X,REC_NOT_GAP (60, 84)
#> + A sale.idx_buyer X,REC_NOT_GAP (80, 48)
