#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',0),(30,'r1',2),(40,'r1',4),(50,'r2',0),(60,'r3',3),(70,'r3',3),(80,'r3',0);
INSERT INTO sale VALUES (3,NULL,20),(6,20,60),(9,60,20),(12,40,20),(15,70,70),(18,50,90),(21,30,50),(24,10,10),(27,NULL,70),(30,10,80),(33,40,10),(36,70,50),(39,50,10),(42,40,40),(45,10,10),(48,20,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT SUM(total) FROM sale FOR UPDATE;
#> plan sale ALL
#> row ["630"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (36)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.PRIMARY X,REC_NOT_GAP (42)
#> + A sale.PRIMARY X,REC_NOT_GAP (45)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
