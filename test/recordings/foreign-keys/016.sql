#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',0),(30,'r1',1),(40,'r2',2);
INSERT INTO sale VALUES (3,10,80),(6,20,40),(9,20,70),(12,20,70),(15,30,50),(18,30,30),(21,10,80),(24,30,30);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM sale WHERE buyer_id = 30;
#> plan sale range idx_buyer (Using where)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.PRIMARY X,REC_NOT_GAP (18)
#> + B sale.PRIMARY X,REC_NOT_GAP (24)
#> + B sale.idx_buyer X,REC_NOT_GAP (30, 15)
#> + B sale.idx_buyer X,REC_NOT_GAP (30, 18)
#> + B sale.idx_buyer X,REC_NOT_GAP (30, 24)
DELETE FROM sale WHERE buyer_id = 20;
#> plan sale range idx_buyer (Using where)
#> + B sale.PRIMARY X,REC_NOT_GAP (12)
#> + B sale.PRIMARY X,REC_NOT_GAP (6)
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
#> + B sale.idx_buyer X,REC_NOT_GAP (20, 12)
#> + B sale.idx_buyer X,REC_NOT_GAP (20, 6)
#> + B sale.idx_buyer X,REC_NOT_GAP (20, 9)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM sale WHERE buyer_id = 10;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 21)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 3)
-- session B
COMMIT;
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (12)
#> - B sale.PRIMARY X,REC_NOT_GAP (15)
#> - B sale.PRIMARY X,REC_NOT_GAP (18)
#> - B sale.PRIMARY X,REC_NOT_GAP (24)
#> - B sale.PRIMARY X,REC_NOT_GAP (6)
#> - B sale.PRIMARY X,REC_NOT_GAP (9)
#> - B sale.idx_buyer X,REC_NOT_GAP (20, 12)
#> - B sale.idx_buyer X,REC_NOT_GAP (20, 6)
#> - B sale.idx_buyer X,REC_NOT_GAP (20, 9)
#> - B sale.idx_buyer X,REC_NOT_GAP (30, 15)
#> - B sale.idx_buyer X,REC_NOT_GAP (30, 18)
#> - B sale.idx_buyer X,REC_NOT_GAP (30, 24)
-- session A
INSERT INTO sale VALUES (19,30,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (30)
COMMIT;
#> - A buyer IS
#> - A buyer.PRIMARY S,REC_NOT_GAP (30)
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (21)
#> - A sale.PRIMARY X,REC_NOT_GAP (3)
#> - A sale.idx_buyer X,REC_NOT_GAP (10, 21)
#> - A sale.idx_buyer X,REC_NOT_GAP (10, 3)
