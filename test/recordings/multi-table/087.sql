#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r3',1),(30,'r3',3),(40,'r2',1),(50,'r2',0),(60,'r2',4),(70,'r2',0),(80,'r2',2),(90,'r1',0),(100,'r3',1),(110,'r2',0),(120,'r3',3),(130,'r3',3),(140,'r2',0),(150,'r3',0);
INSERT INTO sale VALUES (3,30,80),(6,110,60),(9,110,50),(12,50,70),(15,30,40),(18,140,50),(21,80,50),(24,50,50),(27,140,40),(30,60,30),(33,110,70),(36,140,20),(39,120,90),(42,30,50),(45,60,50),(48,80,80),(51,80,60),(54,80,80),(57,40,20),(60,100,20),(63,130,60),(66,20,60),(69,50,20),(72,80,30),(75,130,50),(78,40,30),(81,40,70),(84,100,70),(87,120,10),(90,90,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 120 FOR SHARE;
#> plan s ALL (Using where)
#> plan b eq_ref PRIMARY (Using index)
#> row ["30","80"]
#> row ["110","60"]
#> row ["110","50"]
#> row ["50","70"]
#> row ["30","40"]
#> row ["80","50"]
#> row ["50","50"]
#> row ["60","30"]
#> row ["110","70"]
#> row ["120","90"]
#> row ["30","50"]
#> row ["60","50"]
#> row ["80","80"]
#> row ["80","60"]
#> row ["80","80"]
#> row ["40","20"]
#> row ["100","20"]
#> row ["20","60"]
#> row ["50","20"]
#> row ["80","30"]
#> row ["40","30"]
#> row ["40","70"]
#> row ["100","70"]
#> row ["120","10"]
#> row ["90","20"]
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (100)
#> + A buyer.PRIMARY S,REC_NOT_GAP (110)
#> + A buyer.PRIMARY S,REC_NOT_GAP (120)
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A buyer.PRIMARY S,REC_NOT_GAP (30)
#> + A buyer.PRIMARY S,REC_NOT_GAP (40)
#> + A buyer.PRIMARY S,REC_NOT_GAP (50)
#> + A buyer.PRIMARY S,REC_NOT_GAP (60)
#> + A buyer.PRIMARY S,REC_NOT_GAP (80)
#> + A buyer.PRIMARY S,REC_NOT_GAP (90)
#> + A sale IS
#> + A sale.PRIMARY S (12)
#> + A sale.PRIMARY S (15)
#> + A sale.PRIMARY S (18)
#> + A sale.PRIMARY S (21)
#> + A sale.PRIMARY S (24)
#> + A sale.PRIMARY S (27)
#> + A sale.PRIMARY S (3)
#> + A sale.PRIMARY S (30)
#> + A sale.PRIMARY S (33)
#> + A sale.PRIMARY S (36)
#> + A sale.PRIMARY S (39)
#> + A sale.PRIMARY S (42)
#> + A sale.PRIMARY S (45)
#> + A sale.PRIMARY S (48)
#> + A sale.PRIMARY S (51)
#> + A sale.PRIMARY S (54)
#> + A sale.PRIMARY S (57)
#> + A sale.PRIMARY S (6)
#> + A sale.PRIMARY S (60)
#> + A sale.PRIMARY S (63)
#> + A sale.PRIMARY S (66)
#> + A sale.PRIMARY S (69)
#> + A sale.PRIMARY S (72)
#> + A sale.PRIMARY S (75)
#> + A sale.PRIMARY S (78)
#> + A sale.PRIMARY S (81)
#> + A sale.PRIMARY S (84)
#> + A sale.PRIMARY S (87)
#> + A sale.PRIMARY S (9)
#> + A sale.PRIMARY S (90)
#> + A sale.PRIMARY S (supremum pseudo-record)
