#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r2',4),(30,'r1',1),(40,'r3',3),(50,'r1',0),(60,'r3',4),(70,'r2',2),(80,'r2',2),(90,'r2',0),(100,'r1',2),(110,'r2',4),(120,'r1',2),(130,'r3',4),(140,'r2',4),(150,'r1',1);
INSERT INTO sale VALUES (3,60,40),(6,110,20),(9,110,90),(12,10,50),(15,30,40),(18,40,30),(21,40,10),(24,50,50),(27,80,80),(30,50,60),(33,80,30),(36,100,70),(39,60,80),(42,60,60),(45,20,60),(48,70,50),(51,40,60),(54,80,30),(57,110,70),(60,40,20),(63,10,90),(66,50,20),(69,40,40),(72,10,10),(75,20,50),(78,70,60),(81,140,10),(84,80,70),(87,50,10),(90,90,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (58,65,10);
#> error 1452
#> + A buyer IS
#> + A sale IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (80)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (27)
#> + B sale.PRIMARY X,REC_NOT_GAP (33)
#> + B sale.PRIMARY X,REC_NOT_GAP (54)
#> + B sale.PRIMARY X,REC_NOT_GAP (84)
#> + B sale.idx_buyer S,REC_NOT_GAP (80, 27)
#> + B sale.idx_buyer S,REC_NOT_GAP (80, 33)
#> + B sale.idx_buyer S,REC_NOT_GAP (80, 54)
#> + B sale.idx_buyer S,REC_NOT_GAP (80, 84)
-- session A
INSERT INTO sale VALUES (7,130,10);
#> + A buyer.PRIMARY S,REC_NOT_GAP (130)
-- session B
DELETE FROM sale WHERE buyer_id = 130;
#> plan sale range idx_buyer (Using where)
#> waits
#> + A sale.idx_buyer X,REC_NOT_GAP (130, 7)
#> + B sale.idx_buyer X,REC_NOT_GAP (130, 7) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A buyer IS
#> - A buyer.PRIMARY S,REC_NOT_GAP (130)
#> - A sale IX
#> - A sale.idx_buyer X,REC_NOT_GAP (130, 7)
#> - B sale.idx_buyer X,REC_NOT_GAP (130, 7) WAITING
#> + B sale.PRIMARY X,REC_NOT_GAP (7)
#> + B sale.idx_buyer X,REC_NOT_GAP (130, 7)
-- session B
ROLLBACK;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (80)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (27)
#> - B sale.PRIMARY X,REC_NOT_GAP (33)
#> - B sale.PRIMARY X,REC_NOT_GAP (54)
#> - B sale.PRIMARY X,REC_NOT_GAP (7)
#> - B sale.PRIMARY X,REC_NOT_GAP (84)
#> - B sale.idx_buyer S,REC_NOT_GAP (80, 27)
#> - B sale.idx_buyer S,REC_NOT_GAP (80, 33)
#> - B sale.idx_buyer S,REC_NOT_GAP (80, 54)
#> - B sale.idx_buyer S,REC_NOT_GAP (80, 84)
#> - B sale.idx_buyer X,REC_NOT_GAP (130, 7)
