#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',2),(20,'r3',4),(30,'r2',3),(40,'r2',0),(50,'r2',2),(60,'r1',0),(70,'r2',3),(80,'r3',3),(90,'r1',3),(100,'r2',4),(110,'r3',3),(120,'r2',1),(130,'r2',4),(140,'r3',2),(150,'r1',0);
INSERT INTO sale VALUES (3,20,40),(6,40,90),(9,130,10),(12,90,90),(15,20,50),(18,80,30),(21,60,30),(24,20,60),(27,90,20),(30,70,60),(33,80,30),(36,50,70),(39,80,40),(42,140,50),(45,130,80),(48,110,80),(51,70,20),(54,50,60),(57,10,10),(60,70,20),(63,50,10),(66,50,70),(69,70,10),(72,140,50),(75,NULL,80),(78,110,30),(81,120,60),(84,30,50),(87,10,90),(90,70,10);

-- session B
BEGIN;
DELETE FROM buyer WHERE id = 130;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (130)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (45)
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
#> + B sale.idx_buyer S,GAP (140, 42)
#> + B sale.idx_buyer S,REC_NOT_GAP (130, 45)
#> + B sale.idx_buyer S,REC_NOT_GAP (130, 9)
UPDATE buyer SET id = id + 1 WHERE id = 110;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer.PRIMARY X,REC_NOT_GAP (110)
#> + B sale.idx_buyer S,REC_NOT_GAP (110, 48)
-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 21)
INSERT INTO sale VALUES (43,70,10);
#> + A buyer.PRIMARY S,REC_NOT_GAP (70)
#> + A sale IX
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (70)
#> - A buyer.PRIMARY X,REC_NOT_GAP (60)
#> - A sale IS
#> - A sale IX
#> - A sale.idx_buyer S,REC_NOT_GAP (60, 21)
