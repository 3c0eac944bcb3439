#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r1',3),(30,'r2',1),(40,'r2',2);
INSERT INTO sale VALUES (3,30,90),(6,20,70),(9,30,50),(12,20,30),(15,10,90),(18,30,80),(21,20,10),(24,10,30);

-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 45;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X (supremum pseudo-record)
DELETE FROM buyer WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IS
#> + A sale.idx_buyer S (supremum pseudo-record)
ROLLBACK;
#> - A buyer IX
#> - A buyer.PRIMARY X (supremum pseudo-record)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IS
#> - A sale.idx_buyer S (supremum pseudo-record)
-- session B
BEGIN;
INSERT INTO sale VALUES (4,20,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (20)
#> + B sale IX
DELETE FROM sale WHERE buyer_id = 20;
#> plan sale range idx_buyer (Using where)
#> + B sale.PRIMARY X,REC_NOT_GAP (12)
#> + B sale.PRIMARY X,REC_NOT_GAP (21)
#> + B sale.PRIMARY X,REC_NOT_GAP (4)
#> + B sale.PRIMARY X,REC_NOT_GAP (6)
#> + B sale.idx_buyer X (20, 12)
#> + B sale.idx_buyer X (20, 21)
#> + B sale.idx_buyer X (20, 6)
#> + B sale.idx_buyer X,GAP (20, 4)
#> + B sale.idx_buyer X,GAP (30, 3)
#> + B sale.idx_buyer X,REC_NOT_GAP (20, 4)
COMMIT;
#> - B buyer IS
#> - B buyer.PRIMARY S,REC_NOT_GAP (20)
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (12)
#> - B sale.PRIMARY X,REC_NOT_GAP (21)
#> - B sale.PRIMARY X,REC_NOT_GAP (4)
#> - B sale.PRIMARY X,REC_NOT_GAP (6)
#> - B sale.idx_buyer X (20, 12)
#> - B sale.idx_buyer X (20, 21)
#> - B sale.idx_buyer X (20, 6)
#> - B sale.idx_buyer X,GAP (20, 4)
#> - B sale.idx_buyer X,GAP (30, 3)
#> - B sale.idx_buyer X,REC_NOT_GAP (20, 4)
