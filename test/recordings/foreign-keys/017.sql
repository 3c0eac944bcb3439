#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r1',2),(30,'r3',0),(40,'r3',3);
INSERT INTO sale VALUES (3,10,90),(6,20,90),(9,30,70),(12,30,70),(15,20,60),(18,20,80),(21,20,50),(24,10,70);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 9)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> waits
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
DELETE FROM buyer WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale.idx_buyer S (supremum pseudo-record)
COMMIT;
#> B resumes: error 1451
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (30)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IS
#> - A sale.idx_buyer S (supremum pseudo-record)
#> - A sale.idx_buyer S,REC_NOT_GAP (30, 9)
#> - B buyer.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
#> + B sale IS
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 9)
