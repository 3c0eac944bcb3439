#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',0),(20,'r3',1),(30,'r2',3),(40,'r2',1),(50,'r3',0),(60,'r3',3),(70,'r3',2),(80,'r3',0),(90,'r2',0),(100,'r1',1),(110,'r1',0),(120,'r2',1),(130,'r2',1),(140,'r1',0),(150,'r3',1);
INSERT INTO sale VALUES (3,70,60),(6,40,20),(9,90,20),(12,10,60),(15,70,10),(18,130,50),(21,NULL,50),(24,120,50),(27,50,70),(30,130,10),(33,130,10),(36,130,70),(39,10,50),(42,30,60),(45,100,30),(48,140,50),(51,90,50),(54,70,10),(57,110,40),(60,NULL,20),(63,130,30),(66,130,40),(69,110,70),(72,50,30),(75,130,10),(78,100,60),(81,110,20),(84,60,70),(87,140,70),(90,110,50);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM sale WHERE buyer_id = 125;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 65 WHERE id = 51;
#> plan sale range PRIMARY (Using where)
#> error 1452
#> + B buyer IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (51)
UPDATE buyer SET id = id + 1 WHERE id = 120;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (120)
#> + B sale.PRIMARY X,REC_NOT_GAP (24)
#> + B sale.idx_buyer S,REC_NOT_GAP (120, 24)
ROLLBACK;
#> - B buyer IS
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (120)
#> - B sale IX
#> - B sale.PRIMARY X,REC_NOT_GAP (24)
#> - B sale.PRIMARY X,REC_NOT_GAP (51)
#> - B sale.idx_buyer S,REC_NOT_GAP (120, 24)
-- session A
DELETE FROM buyer WHERE id = 110;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (110)
#> + A sale.PRIMARY X,REC_NOT_GAP (57)
#> + A sale.PRIMARY X,REC_NOT_GAP (69)
#> + A sale.PRIMARY X,REC_NOT_GAP (81)
#> + A sale.PRIMARY X,REC_NOT_GAP (90)
#> + A sale.idx_buyer S,REC_NOT_GAP (110, 57)
#> + A sale.idx_buyer S,REC_NOT_GAP (110, 69)
#> + A sale.idx_buyer S,REC_NOT_GAP (110, 81)
#> + A sale.idx_buyer S,REC_NOT_GAP (110, 90)
ROLLBACK;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (110)
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (57)
#> - A sale.PRIMARY X,REC_NOT_GAP (69)
#> - A sale.PRIMARY X,REC_NOT_GAP (81)
#> - A sale.PRIMARY X,REC_NOT_GAP (90)
#> - A sale.idx_buyer S,REC_NOT_GAP (110, 57)
#> - A sale.idx_buyer S,REC_NOT_GAP (110, 69)
#> - A sale.idx_buyer S,REC_NOT_GAP (110, 81)
#> - A sale.idx_buyer S,REC_NOT_GAP (110, 90)
