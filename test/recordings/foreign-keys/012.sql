#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',0),(20,'r2',1),(30,'r2',2),(40,'r3',2);
INSERT INTO sale VALUES (3,20,50),(6,20,50),(9,10,70),(12,30,40),(15,NULL,20),(18,10,90),(21,20,50),(24,20,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO sale VALUES (25,20,10);
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 45;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
-- session A
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (20)
#> - A buyer.PRIMARY X,REC_NOT_GAP (30)
#> - A sale IX
-- session B
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer.PRIMARY X,REC_NOT_GAP (10)
#> + B sale IS
#> + B sale.idx_buyer S,REC_NOT_GAP (10, 9)
COMMIT;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (10)
#> - B sale IS
#> - B sale.idx_buyer S,REC_NOT_GAP (10, 9)
