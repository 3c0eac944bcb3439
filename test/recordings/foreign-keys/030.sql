#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',4),(20,'r1',0),(30,'r1',1),(40,'r3',0),(50,'r3',2),(60,'r3',3),(70,'r1',1),(80,'r1',4);
INSERT INTO sale VALUES (3,20,40),(6,50,30),(9,20,50),(12,30,20),(15,50,50),(18,10,20),(21,NULL,80),(24,40,70),(27,NULL,50),(30,50,50),(33,70,30),(36,30,80),(39,30,40),(42,20,60),(45,40,80),(48,70,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.idx_buyer S,REC_NOT_GAP (70, 33)
#> + A sale.idx_buyer S,REC_NOT_GAP (70, 48)
DELETE FROM sale WHERE buyer_id = 65;
#> plan sale range idx_buyer (Using where)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (16,80,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (80)
#> + B sale IX
UPDATE buyer SET id = id + 1 WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (80)
#> + B sale.idx_buyer X,REC_NOT_GAP (80, 16)
