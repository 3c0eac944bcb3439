#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',3),(30,'r3',0),(40,'r1',0),(50,'r3',0),(60,'r2',4),(70,'r1',0),(80,'r3',0),(90,'r1',2),(100,'r3',2),(110,'r2',3),(120,'r1',4),(130,'r3',2),(140,'r1',2),(150,'r1',2);
INSERT INTO sale VALUES (3,NULL,10),(6,40,30),(9,130,40),(12,100,80),(15,20,10),(18,20,80),(21,60,30),(24,40,60),(27,50,80),(30,10,10),(33,80,40),(36,90,90),(39,70,20),(42,130,70),(45,100,40),(48,30,80),(51,100,20),(54,100,30),(57,120,10),(60,NULL,40),(63,130,70),(66,100,90),(69,140,60),(72,80,60),(75,50,70),(78,80,80),(81,60,70),(84,90,30),(87,40,10),(90,40,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 125 FOR UPDATE;
#> plan s ALL (Using where)
#> plan b eq_ref PRIMARY (Using index)
#> row ["40","30"]
#> row ["100","80"]
#> row ["20","10"]
#> row ["20","80"]
#> row ["60","30"]
#> row ["40","60"]
#> row ["50","80"]
#> row ["10","10"]
#> row ["80","40"]
#> row ["90","90"]
#> row ["70","20"]
#> row ["100","40"]
#> row ["30","80"]
#> row ["100","20"]
#> row ["100","30"]
#> row ["120","10"]
#> row ["100","90"]
#> row ["80","60"]
#> row ["50","70"]
#> row ["80","80"]
#> row ["60","70"]
#> row ["90","30"]
#> row ["40","10"]
#> row ["40","20"]
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A buyer.PRIMARY X,REC_NOT_GAP (100)
#> + A buyer.PRIMARY X,REC_NOT_GAP (120)
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A buyer.PRIMARY X,REC_NOT_GAP (90)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.PRIMARY X,REC_NOT_GAP (45)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.PRIMARY X,REC_NOT_GAP (51)
#> + A sale.PRIMARY X,REC_NOT_GAP (54)
#> + A sale.PRIMARY X,REC_NOT_GAP (57)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (66)
#> + A sale.PRIMARY X,REC_NOT_GAP (72)
#> + A sale.PRIMARY X,REC_NOT_GAP (75)
#> + A sale.PRIMARY X,REC_NOT_GAP (78)
#> + A sale.PRIMARY X,REC_NOT_GAP (81)
#> + A sale.PRIMARY X,REC_NOT_GAP (84)
#> + A sale.PRIMARY X,REC_NOT_GAP (87)
#> + A sale.PRIMARY X,REC_NOT_GAP (90)
