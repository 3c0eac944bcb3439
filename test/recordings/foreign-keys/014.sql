#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',4),(20,'r1',4),(30,'r1',2),(40,'r3',1);
INSERT INTO sale VALUES (3,30,60),(6,10,90),(9,20,50),(12,10,70),(15,30,60),(18,10,90),(21,30,40),(24,30,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 40 WHERE id = 24;
#> plan sale range PRIMARY (Using where)
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (40)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (24)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (20)
-- session A
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 12)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 6)
-- session B
DELETE FROM buyer WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 9)
COMMIT;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (20)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (9)
#> - B sale.idx_buyer S,REC_NOT_GAP (20, 9)
-- session A
ROLLBACK;
#> - A buyer IS
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (40)
#> - A buyer.PRIMARY X,REC_NOT_GAP (10)
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (12)
#> - A sale.PRIMARY X,REC_NOT_GAP (18)
#> - A sale.PRIMARY X,REC_NOT_GAP (24)
#> - A sale.PRIMARY X,REC_NOT_GAP (6)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 12)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 6)
