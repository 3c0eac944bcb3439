#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r3',4),(30,'r2',2),(40,'r1',2),(50,'r3',3),(60,'r2',3),(70,'r1',0),(80,'r1',3),(90,'r3',2),(100,'r1',1),(110,'r3',4),(120,'r3',4),(130,'r2',2),(140,'r1',4),(150,'r2',0);
INSERT INTO sale VALUES (3,80,90),(6,90,40),(9,130,60),(12,NULL,10),(15,10,10),(18,110,10),(21,20,80),(24,NULL,10),(27,80,70),(30,100,50),(33,80,90),(36,20,50),(39,110,30),(42,70,60),(45,30,30),(48,70,90),(51,30,80),(54,140,40),(57,120,40),(60,50,50),(63,120,10),(66,70,80),(69,130,90),(72,30,10),(75,110,10),(78,100,70),(81,130,70),(84,80,70),(87,90,50),(90,70,60);

-- session A
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.region = 'r3';
#> plan b ref idx_region (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.idx_region S ('r3', 110)
#> + A buyer.idx_region S ('r3', 120)
#> + A buyer.idx_region S ('r3', 20)
#> + A buyer.idx_region S ('r3', 50)
#> + A buyer.idx_region S ('r3', 90)
#> + A buyer.idx_region S (supremum pseudo-record)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.PRIMARY X,REC_NOT_GAP (57)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (60)
#> + A sale.PRIMARY X,REC_NOT_GAP (63)
#> + A sale.PRIMARY X,REC_NOT_GAP (75)
#> + A sale.PRIMARY X,REC_NOT_GAP (87)
#> + A sale.idx_buyer X (110, 18)
#> + A sale.idx_buyer X (110, 39)
#> + A sale.idx_buyer X (110, 75)
#> + A sale.idx_buyer X (120, 57)
#> + A sale.idx_buyer X (120, 63)
#> + A sale.idx_buyer X (20, 21)
#> + A sale.idx_buyer X (20, 36)
#> + A sale.idx_buyer X (50, 60)
#> + A sale.idx_buyer X (90, 6)
#> + A sale.idx_buyer X (90, 87)
#> + A sale.idx_buyer X,GAP (100, 30)
#> + A sale.idx_buyer X,GAP (120, 57)
#> + A sale.idx_buyer X,GAP (130, 9)
#> + A sale.idx_buyer X,GAP (30, 45)
#> + A sale.idx_buyer X,GAP (70, 42)
