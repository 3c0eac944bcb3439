#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r1',4),(20,'r1',3),(30,'r3',0),(40,'r1',3);
INSERT INTO sale VALUES (3,20,20),(6,10,70),(9,30,70),(12,10,20),(15,30,60),(18,30,20),(21,10,30),(24,10,90);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (20)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer S,GAP (30, 9)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 3)
INSERT INTO sale VALUES (25,25,10);
#> error 1452
#> + A buyer.PRIMARY S,GAP (30)
#> + A sale.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
UPDATE sale SET buyer_id = 40 WHERE id = 12;
#> plan sale range PRIMARY (Using where)
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (40)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (12)
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.PRIMARY X,REC_NOT_GAP (18)
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
#> + B sale.idx_buyer S,GAP (40, 12)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 15)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 18)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 9)
#> + B sale.idx_buyer X,REC_NOT_GAP (40, 12)
