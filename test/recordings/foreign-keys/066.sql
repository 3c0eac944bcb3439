#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',4),(20,'r1',1),(30,'r1',4),(40,'r1',4),(50,'r3',2),(60,'r1',2),(70,'r2',4),(80,'r3',3),(90,'r3',0),(100,'r3',0),(110,'r3',1),(120,'r3',1),(130,'r2',4),(140,'r2',4),(150,'r2',4);
INSERT INTO sale VALUES (3,130,50),(6,100,50),(9,130,90),(12,130,90),(15,50,90),(18,20,20),(21,120,10),(24,50,50),(27,120,50),(30,NULL,90),(33,140,90),(36,20,70),(39,60,70),(42,70,90),(45,50,20),(48,NULL,60),(51,120,50),(54,30,50),(57,50,10),(60,30,50),(63,100,80),(66,120,70),(69,50,30),(72,50,90),(75,40,70),(78,40,10),(81,60,70),(84,120,70),(87,NULL,50),(90,130,30);

-- session A
BEGIN;
INSERT INTO sale VALUES (28,90,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (90)
#> + A sale IX
-- session B
BEGIN;
DELETE FROM buyer WHERE id = 140;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (140)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (33)
#> + B sale.idx_buyer S (supremum pseudo-record)
#> + B sale.idx_buyer S,REC_NOT_GAP (140, 33)
-- session A
DELETE FROM sale WHERE buyer_id = 140;
#> plan sale range idx_buyer (Using where)
#> waits
#> + A sale.idx_buyer X (140, 33) WAITING
#> + B sale.idx_buyer X,REC_NOT_GAP (140, 33)
-- session B
UPDATE buyer SET id = id + 1 WHERE id = 90;
#> plan buyer range PRIMARY (Using where)
#> A resumes: deadlock
#> - A buyer IS
#> - A buyer.PRIMARY S,REC_NOT_GAP (90)
#> - A sale IX
#> - A sale.idx_buyer X (140, 33) WAITING
#> + B buyer.PRIMARY X,REC_NOT_GAP (90)
#> + B sale.idx_buyer S,GAP (100, 6)
ROLLBACK;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (140)
#> - B buyer.PRIMARY X,REC_NOT_GAP (90)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (33)
#> - B sale.idx_buyer S (supremum pseudo-record)
#> - B sale.idx_buyer S,GAP (100, 6)
#> - B sale.idx_buyer S,REC_NOT_GAP (140, 33)
#> - B sale.idx_buyer X,REC_NOT_GAP (140, 33)
