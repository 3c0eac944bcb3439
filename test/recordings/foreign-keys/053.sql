#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',1),(30,'r2',0),(40,'r3',1),(50,'r2',0),(60,'r2',0),(70,'r1',1),(80,'r1',2),(90,'r3',3),(100,'r1',1),(110,'r1',1),(120,'r1',2),(130,'r2',3),(140,'r2',2),(150,'r1',0);
INSERT INTO sale VALUES (3,90,30),(6,90,40),(9,90,90),(12,120,60),(15,10,90),(18,120,90),(21,50,70),(24,70,40),(27,70,80),(30,130,20),(33,30,90),(36,80,50),(39,10,50),(42,100,60),(45,100,30),(48,100,10),(51,50,80),(54,100,60),(57,120,40),(60,30,90),(63,80,50),(66,100,60),(69,30,30),(72,90,50),(75,80,90),(78,30,50),(81,100,90),(84,60,70),(87,110,70),(90,NULL,10);

-- session B
BEGIN;
INSERT INTO sale VALUES (40,60,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (60)
#> + B sale IX
DELETE FROM buyer WHERE id = 50;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (50)
#> + B sale.PRIMARY X,REC_NOT_GAP (21)
#> + B sale.PRIMARY X,REC_NOT_GAP (51)
#> + B sale.idx_buyer S,GAP (60, 40)
#> + B sale.idx_buyer S,REC_NOT_GAP (50, 21)
#> + B sale.idx_buyer S,REC_NOT_GAP (50, 51)
#> + B sale.idx_buyer X,REC_NOT_GAP (60, 40)
ROLLBACK;
#> - B buyer IS
#> - B buyer IX
#> - B buyer.PRIMARY S,REC_NOT_GAP (60)
#> - B buyer.PRIMARY X,REC_NOT_GAP (50)
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (21)
#> - B sale.PRIMARY X,REC_NOT_GAP (51)
#> - B sale.idx_buyer S,GAP (60, 40)
#> - B sale.idx_buyer S,REC_NOT_GAP (50, 21)
#> - B sale.idx_buyer S,REC_NOT_GAP (50, 51)
#> - B sale.idx_buyer X,REC_NOT_GAP (60, 40)
-- session A
BEGIN;
INSERT INTO sale VALUES (10,10,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (10)
#> + A sale IX
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - A buyer IS
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (10)
#> - A buyer.PRIMARY X,REC_NOT_GAP (10)
#> - A sale IX
