#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',3),(30,'r1',3),(40,'r2',1),(50,'r2',0),(60,'r2',3),(70,'r3',3),(80,'r3',3);
INSERT INTO sale VALUES (3,10,60),(6,50,70),(9,40,40),(12,60,10),(15,60,50),(18,10,50),(21,50,20),(24,10,90),(27,30,90),(30,40,90),(33,50,70),(36,10,10),(39,70,70),(42,70,20),(45,10,20),(48,10,10);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
INSERT INTO sale VALUES (22,80,10);
#> + A buyer.PRIMARY S,REC_NOT_GAP (80)
#> + A sale IX
-- session B
BEGIN;
DELETE FROM buyer WHERE id = 45;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,GAP (50)
-- session A
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY S,REC_NOT_GAP (80)
#> - A buyer.PRIMARY X,REC_NOT_GAP (40)
#> - A sale IX
-- session B
DELETE FROM buyer WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> + B buyer.PRIMARY X,REC_NOT_GAP (60)
#> + B sale IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (12)
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.idx_buyer S,GAP (70, 39)
#> + B sale.idx_buyer S,REC_NOT_GAP (60, 12)
#> + B sale.idx_buyer S,REC_NOT_GAP (60, 15)
COMMIT;
#> - B buyer IX
#> - B buyer.PRIMARY X,GAP (50)
#> - B buyer.PRIMARY X,REC_NOT_GAP (60)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (12)
#> - B sale.PRIMARY X,REC_NOT_GAP (15)
#> - B sale.idx_buyer S,GAP (70, 39)
#> - B sale.idx_buyer S,REC_NOT_GAP (60, 12)
#> - B sale.idx_buyer S,REC_NOT_GAP (60, 15)
