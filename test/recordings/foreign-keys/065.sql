#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',0),(30,'r3',2),(40,'r1',3),(50,'r2',2),(60,'r2',3),(70,'r2',4),(80,'r3',4);
INSERT INTO sale VALUES (3,40,50),(6,30,40),(9,60,20),(12,60,30),(15,60,50),(18,40,40),(21,50,70),(24,60,90),(27,10,60),(30,70,30),(33,10,30),(36,20,10),(39,60,50),(42,10,30),(45,50,70),(48,50,50);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A sale IS
#> + A sale.idx_buyer S (supremum pseudo-record)
-- session B
BEGIN;
UPDATE sale SET buyer_id = 80 WHERE id = 39;
#> plan sale range PRIMARY (Using where)
#> waits
#> + B buyer IS
#> + B buyer.PRIMARY S (80) WAITING
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (39)
-- session A
UPDATE buyer SET id = id + 1 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer S,GAP (31, 6)
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 6)
#> + A sale.idx_buyer X,REC_NOT_GAP (31, 6)
COMMIT;
#> B resumes: error 1452
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (30)
#> - A buyer.PRIMARY X,REC_NOT_GAP (80)
#> - A sale IS
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (6)
#> - A sale.idx_buyer S (supremum pseudo-record)
#> - A sale.idx_buyer S,GAP (31, 6)
#> - A sale.idx_buyer S,REC_NOT_GAP (30, 6)
#> - A sale.idx_buyer X,REC_NOT_GAP (31, 6)
#> - B buyer.PRIMARY S (80) WAITING
#> + B buyer.PRIMARY S (80)
#> + B buyer.PRIMARY S (supremum pseudo-record)
