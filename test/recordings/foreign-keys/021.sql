#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',1),(30,'r3',0),(40,'r1',1),(50,'r2',1),(60,'r2',1),(70,'r1',4),(80,'r1',1);
INSERT INTO sale VALUES (3,40,90),(6,70,80),(9,30,80),(12,50,20),(15,20,10),(18,10,80),(21,60,10),(24,10,70),(27,60,90),(30,30,80),(33,20,40),(36,60,10),(39,40,60),(42,20,80),(45,50,30),(48,30,40);

-- session B
BEGIN;
DELETE FROM buyer WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (20)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.PRIMARY X,REC_NOT_GAP (33)
#> + B sale.PRIMARY X,REC_NOT_GAP (42)
#> + B sale.idx_buyer S,GAP (30, 9)
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 15)
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 33)
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 42)
-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 9)
UPDATE buyer SET id = id + 1 WHERE id = 50;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer.PRIMARY X,REC_NOT_GAP (50)
#> + A sale.idx_buyer S,REC_NOT_GAP (50, 12)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (30)
#> - A buyer.PRIMARY X,REC_NOT_GAP (50)
#> - A sale IS
#> - A sale.idx_buyer S,REC_NOT_GAP (30, 9)
#> - A sale.idx_buyer S,REC_NOT_GAP (50, 12)
-- session B
INSERT INTO sale VALUES (46,20,10);
#> error 1452
#> + B buyer.PRIMARY S,GAP (20)
#> + B buyer.PRIMARY S,GAP (30)
#> + B sale.PRIMARY X,GAP (48)
