#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r2',0),(30,'r3',3),(40,'r1',2),(50,'r3',1),(60,'r1',4),(70,'r2',1),(80,'r3',3);
INSERT INTO sale VALUES (3,40,30),(6,NULL,60),(9,30,10),(12,40,20),(15,50,40),(18,60,10),(21,60,40),(24,70,90),(27,70,80),(30,20,50),(33,50,70),(36,60,90),(39,10,70),(42,30,40),(45,60,90),(48,60,80);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 10 WHERE id = 22;
#> plan sale range PRIMARY (Using where)
#> + B sale IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 15;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
-- session B
UPDATE buyer SET id = id + 1 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
#> + B sale.idx_buyer S,REC_NOT_GAP (30, 9)
ROLLBACK;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (30)
#> - B sale IX
#> - B sale.idx_buyer S,REC_NOT_GAP (30, 9)
-- session A
DELETE FROM buyer WHERE id = 85;
#> plan buyer range PRIMARY (Using where)
COMMIT;
#> - A buyer IX
