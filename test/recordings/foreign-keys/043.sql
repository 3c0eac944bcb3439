#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r1',0),(30,'r2',2),(40,'r2',0);
INSERT INTO sale VALUES (3,30,60),(6,20,60),(9,10,30),(12,30,50),(15,10,80),(18,20,90),(21,30,10),(24,20,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (19,40,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (40)
#> + A sale IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (25,20,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (20)
#> + B sale IX
UPDATE sale SET buyer_id = 30 WHERE id = 3;
#> plan sale range PRIMARY (Using where)
#> + B sale.PRIMARY X,REC_NOT_GAP (3)
COMMIT;
#> - B buyer IS
#> - B buyer.PRIMARY S,REC_NOT_GAP (20)
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (3)
-- session A
UPDATE buyer SET id = id + 1 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale.idx_buyer X,REC_NOT_GAP (40, 19)
COMMIT;
#> - A buyer IS
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (40)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IX
#> - A sale.idx_buyer X,REC_NOT_GAP (40, 19)
