#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r2',1),(30,'r1',4),(40,'r2',2);
INSERT INTO sale VALUES (3,NULL,60),(6,20,60),(9,NULL,30),(12,10,10),(15,10,10),(18,10,50),(21,20,30),(24,20,80);

-- session B
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (40)
#> + B sale IS
#> + B sale.idx_buyer S (supremum pseudo-record)
UPDATE sale SET buyer_id = 10 WHERE id = 3;
#> plan sale range PRIMARY (Using where)
#> + B buyer.PRIMARY S,REC_NOT_GAP (10)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (3)
-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> waits
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> - A buyer.PRIMARY X,REC_NOT_GAP (40) WAITING
#> - B buyer IX
#> - B buyer.PRIMARY S,REC_NOT_GAP (10)
#> - B buyer.PRIMARY X,REC_NOT_GAP (40)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (3)
#> - B sale.idx_buyer S (supremum pseudo-record)
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
-- session A
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer S,GAP (20, 6)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 12)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 15)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 3)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (10)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IS
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (12)
#> - A sale.PRIMARY X,REC_NOT_GAP (15)
#> - A sale.PRIMARY X,REC_NOT_GAP (18)
#> - A sale.PRIMARY X,REC_NOT_GAP (3)
#> - A sale.idx_buyer S,GAP (20, 6)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 12)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 15)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 18)
#> - A sale.idx_buyer S,REC_NOT_GAP (10, 3)
