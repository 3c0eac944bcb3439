#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r1',2),(30,'r2',2),(40,'r2',4),(50,'r3',2),(60,'r3',3),(70,'r2',3),(80,'r1',0);
INSERT INTO sale VALUES (3,60,70),(6,40,90),(9,50,70),(12,NULL,80),(15,40,70),(18,40,70),(21,30,40),(24,20,10),(27,20,50),(30,20,40),(33,60,10),(36,20,70),(39,20,30),(42,10,80),(45,30,40),(48,30,90);

-- session B
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (60)
#> + B sale IS
#> + B sale.idx_buyer S,REC_NOT_GAP (60, 3)
-- session A
BEGIN;
DELETE FROM buyer WHERE id = 25;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (30)
INSERT INTO sale VALUES (40,70,10);
#> + A buyer.PRIMARY S,REC_NOT_GAP (70)
#> + A sale IX
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (70)
#> - A buyer.PRIMARY X,GAP (30)
#> - A sale IX
-- session B
INSERT INTO sale VALUES (49,25,10);
#> error 1452
#> + B buyer.PRIMARY S,GAP (30)
#> + B sale IX
#> + B sale.PRIMARY X (supremum pseudo-record)
COMMIT;
#> - B buyer IX
#> - B buyer.PRIMARY S,GAP (30)
#> - B buyer.PRIMARY X,REC_NOT_GAP (60)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X (supremum pseudo-record)
#> - B sale.idx_buyer S,REC_NOT_GAP (60, 3)
