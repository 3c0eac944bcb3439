#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r1',3),(30,'r1',2),(40,'r3',3),(50,'r3',1),(60,'r3',4),(70,'r3',3),(80,'r2',4),(90,'r2',0),(100,'r2',4),(110,'r3',4),(120,'r2',1),(130,'r2',3),(140,'r2',2),(150,'r1',1);
INSERT INTO sale VALUES (3,130,50),(6,50,10),(9,40,20),(12,20,30),(15,20,40),(18,100,30),(21,60,70),(24,70,90),(27,40,40),(30,10,20),(33,20,30),(36,80,70),(39,120,20),(42,90,90),(45,110,40),(48,60,40),(51,40,70),(54,90,80),(57,60,60),(60,100,60),(63,50,10),(66,110,70),(69,80,90),(72,70,60),(75,110,30),(78,130,70),(81,10,60),(84,100,80),(87,80,70),(90,NULL,20);

-- session A
BEGIN;
INSERT INTO sale VALUES (16,150,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (150)
#> + A sale IX
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.idx_buyer S,GAP (40, 9)
-- session B
BEGIN;
DELETE FROM sale WHERE buyer_id = 50;
#> plan sale range idx_buyer (Using where)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (6)
#> + B sale.PRIMARY X,REC_NOT_GAP (63)
#> + B sale.idx_buyer X (50, 6)
#> + B sale.idx_buyer X (50, 63)
#> + B sale.idx_buyer X,GAP (60, 21)
INSERT INTO sale VALUES (37,35,10);
#> error 1452
#> + B buyer IS
#> + B buyer.PRIMARY S,GAP (40)
#> + B sale.PRIMARY X,GAP (39)
COMMIT;
#> - B buyer IS
#> - B buyer.PRIMARY S,GAP (40)
#> - B sale IX
#> - B sale.PRIMARY X,GAP (39)
#> - B sale.PRIMARY X,REC_NOT_GAP (6)
#> - B sale.PRIMARY X,REC_NOT_GAP (63)
#> - B sale.idx_buyer X (50, 6)
#> - B sale.idx_buyer X (50, 63)
#> - B sale.idx_buyer X,GAP (60, 21)
