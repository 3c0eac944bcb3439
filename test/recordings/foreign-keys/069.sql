#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',2),(20,'r2',2),(30,'r2',1),(40,'r3',4);
INSERT INTO sale VALUES (3,10,60),(6,10,50),(9,10,70),(12,10,30),(15,30,40),(18,30,30),(21,10,80),(24,10,20);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.PRIMARY X,REC_NOT_GAP (18)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 15)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 18)
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + B buyer.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 15;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
INSERT INTO sale VALUES (19,10,10);
#> waits
#> + A buyer.PRIMARY S,REC_NOT_GAP (10) WAITING
#> + A sale IX
-- session B
COMMIT;
#> A resumes: ok
#> - A buyer.PRIMARY S,REC_NOT_GAP (10) WAITING
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (10)
#> - B buyer.PRIMARY X,REC_NOT_GAP (30)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (15)
#> - B sale.PRIMARY X,REC_NOT_GAP (18)
#> - B sale.idx_buyer S,REC_NOT_GAP (30, 15)
#> - B sale.idx_buyer S,REC_NOT_GAP (30, 18)
#> + A buyer.PRIMARY S,REC_NOT_GAP (10)
