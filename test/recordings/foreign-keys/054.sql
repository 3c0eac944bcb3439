#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r3',0),(30,'r2',1),(40,'r3',1),(50,'r2',3),(60,'r2',0),(70,'r3',3),(80,'r2',0),(90,'r2',3),(100,'r2',2),(110,'r3',0),(120,'r2',2),(130,'r2',0),(140,'r1',4),(150,'r1',2);
INSERT INTO sale VALUES (3,110,80),(6,10,50),(9,40,50),(12,20,40),(15,30,20),(18,NULL,40),(21,70,20),(24,10,70),(27,140,90),(30,130,40),(33,50,40),(36,80,60),(39,50,80),(42,140,10),(45,50,90),(48,30,70),(51,70,50),(54,120,10),(57,30,30),(60,120,30),(63,10,40),(66,20,70),(69,20,10),(72,NULL,10),(75,120,60),(78,70,50),(81,120,20),(84,30,10),(87,NULL,40),(90,50,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 100;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (100)
#> + A sale IS
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (20)
#> + B sale IS
#> + B sale.idx_buyer S,REC_NOT_GAP (20, 12)
DELETE FROM sale WHERE buyer_id = 110;
#> plan sale range idx_buyer (Using where)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (3)
#> + B sale.idx_buyer X,REC_NOT_GAP (110, 3)
-- session A
UPDATE buyer SET score = 9 WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (70)
-- session B
COMMIT;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (20)
#> - B sale IS
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (3)
#> - B sale.idx_buyer S,REC_NOT_GAP (20, 12)
#> - B sale.idx_buyer X,REC_NOT_GAP (110, 3)
-- session A
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (100)
#> - A buyer.PRIMARY X,REC_NOT_GAP (70)
#> - A sale IS
