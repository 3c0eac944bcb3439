#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r1',0),(30,'r3',3),(40,'r1',4);
INSERT INTO sale VALUES (3,30,70),(6,30,30),(9,30,70),(12,20,20),(15,20,60),(18,30,80),(21,20,90),(24,30,80);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (20)
#> + B sale IS
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 12)
UPDATE buyer SET id = id + 1 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 3)
-- session A
UPDATE sale SET buyer_id = 40 WHERE id = 6;
#> plan sale range PRIMARY (Using where)
#> + A buyer.PRIMARY S,REC_NOT_GAP (40)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
