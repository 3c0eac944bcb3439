#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r2',4),(30,'r3',1),(40,'r2',3),(50,'r2',2),(60,'r1',0),(70,'r1',1),(80,'r2',0),(90,'r2',3),(100,'r1',4),(110,'r3',1),(120,'r1',0),(130,'r1',2),(140,'r3',0),(150,'r1',2);
INSERT INTO sale VALUES (3,70,90),(6,20,20),(9,110,40),(12,120,60),(15,50,50),(18,10,30),(21,90,80),(24,20,90),(27,110,50),(30,130,30),(33,140,20),(36,80,70),(39,40,70),(42,110,10),(45,30,80),(48,100,70),(51,10,20),(54,140,20),(57,110,10),(60,30,20),(63,70,80),(66,50,20),(69,120,70),(72,40,30),(75,140,40),(78,10,40),(81,30,30),(84,90,10),(87,10,90),(90,100,10);

-- session B
BEGIN;
INSERT INTO sale VALUES (28,20,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (20)
#> + B sale IX
DELETE FROM buyer WHERE id = 50;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (50)
#> + B sale.idx_buyer S,REC_NOT_GAP (50, 15)
COMMIT;
#> - B buyer IS
#> - B buyer IX
#> - B buyer.PRIMARY S,REC_NOT_GAP (20)
#> - B buyer.PRIMARY X,REC_NOT_GAP (50)
#> - B sale IX
#> - B sale.idx_buyer S,REC_NOT_GAP (50, 15)
-- session A
BEGIN;
DELETE FROM buyer WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (40, 39)
UPDATE buyer SET id = id + 1 WHERE id = 140;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer.PRIMARY X,REC_NOT_GAP (140)
#> + A sale.idx_buyer S,REC_NOT_GAP (140, 33)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (140)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IS
#> - A sale.idx_buyer S,REC_NOT_GAP (140, 33)
#> - A sale.idx_buyer S,REC_NOT_GAP (40, 39)
