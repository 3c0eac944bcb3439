#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',2),(20,'r3',1),(30,'r2',3),(40,'r2',0);
INSERT INTO sale VALUES (3,20,20),(6,20,60),(9,10,90),(12,20,30),(15,30,60),(18,30,40),(21,20,80),(24,10,90);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 25;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (30)
DELETE FROM sale WHERE buyer_id = 20;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X (20, 12)
#> + A sale.idx_buyer X (20, 21)
#> + A sale.idx_buyer X (20, 3)
#> + A sale.idx_buyer X (20, 6)
#> + A sale.idx_buyer X,GAP (30, 15)
-- session B
BEGIN;
INSERT INTO sale VALUES (25,20,10);
#> waits
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (20)
#> + B sale IX
#> + B sale.idx_buyer X,GAP,INSERT_INTENTION (30, 15) WAITING
