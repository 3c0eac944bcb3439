#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r2',0),(30,'r3',3),(40,'r1',1),(50,'r2',4),(60,'r3',2),(70,'r1',0),(80,'r3',3),(90,'r1',2),(100,'r1',4),(110,'r1',3),(120,'r3',3),(130,'r2',1),(140,'r3',3),(150,'r3',2);
INSERT INTO sale VALUES (3,NULL,70),(6,NULL,80),(9,110,40),(12,90,90),(15,10,30),(18,130,60),(21,90,60),(24,90,90),(27,140,70),(30,40,70),(33,120,80),(36,100,90),(39,130,60),(42,10,20),(45,140,20),(48,20,40),(51,20,10),(54,50,60),(57,60,30),(60,60,70),(63,60,70),(66,120,30),(69,90,10),(72,140,60),(75,20,90),(78,50,60),(81,50,90),(84,120,50),(87,140,50),(90,140,70);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO sale VALUES (4,105,10);
#> error 1452
#> + B buyer IS
#> + B buyer.PRIMARY S,GAP (110)
#> + B sale IX
#> + B sale.PRIMARY X,GAP (6)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM buyer WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 48)
-- session B
UPDATE buyer SET score = 9 WHERE id = 120;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (120)
-- session A
UPDATE buyer SET score = 9 WHERE id = 135;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,GAP (140)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,GAP (140)
#> - A buyer.PRIMARY X,REC_NOT_GAP (20)
#> - A sale IS
#> - A sale.idx_buyer S,REC_NOT_GAP (20, 48)
