#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',2),(30,'r3',4),(40,'r1',0),(50,'r2',2),(60,'r2',3),(70,'r3',4),(80,'r2',1);
INSERT INTO sale VALUES (3,40,90),(6,30,40),(9,10,50),(12,50,40),(15,50,40),(18,30,10),(21,60,60),(24,50,40),(27,20,20),(30,40,60),(33,30,10),(36,40,90),(39,70,60),(42,70,30),(45,50,30),(48,60,70);

-- session B
BEGIN;
DELETE FROM buyer WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (70)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (39)
#> + B sale.PRIMARY X,REC_NOT_GAP (42)
#> + B sale.idx_buyer S (supremum pseudo-record)
#> + B sale.idx_buyer S,REC_NOT_GAP (70, 39)
#> + B sale.idx_buyer S,REC_NOT_GAP (70, 42)
UPDATE sale SET buyer_id = 70 WHERE id = 9;
#> plan sale range PRIMARY (Using where)
#> error 1452
#> + B buyer.PRIMARY S,GAP (70)
#> + B buyer.PRIMARY S,GAP (80)
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (60)
-- session B
ROLLBACK;
#> - B buyer IX
#> - B buyer.PRIMARY S,GAP (70)
#> - B buyer.PRIMARY S,GAP (80)
#> - B buyer.PRIMARY X,REC_NOT_GAP (70)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (39)
#> - B sale.PRIMARY X,REC_NOT_GAP (42)
#> - B sale.PRIMARY X,REC_NOT_GAP (9)
#> - B sale.idx_buyer S (supremum pseudo-record)
#> - B sale.idx_buyer S,REC_NOT_GAP (70, 39)
#> - B sale.idx_buyer S,REC_NOT_GAP (70, 42)
-- session A
UPDATE buyer SET score = 9 WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (60)
#> - A buyer.PRIMARY X,REC_NOT_GAP (80)
