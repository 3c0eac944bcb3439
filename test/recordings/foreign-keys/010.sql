#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',0),(30,'r3',4),(40,'r3',4),(50,'r3',1),(60,'r1',0),(70,'r1',1),(80,'r2',3),(90,'r2',3),(100,'r2',1),(110,'r2',1),(120,'r3',2),(130,'r1',2),(140,'r2',0),(150,'r2',3);
INSERT INTO sale VALUES (3,40,40),(6,120,30),(9,40,80),(12,50,10),(15,130,80),(18,10,30),(21,110,60),(24,40,90),(27,90,10),(30,140,30),(33,100,70),(36,70,40),(39,120,80),(42,100,50),(45,20,80),(48,40,50),(51,60,80),(54,70,60),(57,110,10),(60,80,80),(63,10,60),(66,120,70),(69,110,90),(72,20,80),(75,100,10),(78,20,30),(81,10,90),(84,90,10),(87,60,70),(90,130,70);

-- session B
BEGIN;
UPDATE sale SET buyer_id = 120 WHERE id = 91;
#> plan sale range PRIMARY (Using where)
#> + B sale IX
#> + B sale.PRIMARY X (supremum pseudo-record)
-- session A
BEGIN;
DELETE FROM buyer WHERE id = 140;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (140)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.idx_buyer S (supremum pseudo-record)
#> + A sale.idx_buyer S,REC_NOT_GAP (140, 30)
-- session B
INSERT INTO sale VALUES (70,80,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (80)
-- session A
DELETE FROM buyer WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
#> + A sale.PRIMARY X,REC_NOT_GAP (51)
#> + A sale.PRIMARY X,REC_NOT_GAP (87)
#> + A sale.idx_buyer S,GAP (70, 36)
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 51)
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 87)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (140)
#> - A buyer.PRIMARY X,REC_NOT_GAP (60)
#> - A sale IS
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (30)
#> - A sale.PRIMARY X,REC_NOT_GAP (51)
#> - A sale.PRIMARY X,REC_NOT_GAP (87)
#> - A sale.idx_buyer S (supremum pseudo-record)
#> - A sale.idx_buyer S,GAP (70, 36)
#> - A sale.idx_buyer S,REC_NOT_GAP (140, 30)
#> - A sale.idx_buyer S,REC_NOT_GAP (60, 51)
#> - A sale.idx_buyer S,REC_NOT_GAP (60, 87)
