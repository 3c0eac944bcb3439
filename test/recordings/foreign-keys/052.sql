#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',3),(30,'r1',3),(40,'r1',0),(50,'r1',0),(60,'r3',2),(70,'r2',4),(80,'r2',3),(90,'r2',2),(100,'r3',0),(110,'r3',1),(120,'r1',0),(130,'r3',3),(140,'r3',0),(150,'r1',4);
INSERT INTO sale VALUES (3,60,50),(6,100,50),(9,90,20),(12,60,60),(15,30,20),(18,NULL,30),(21,20,70),(24,70,60),(27,140,10),(30,110,50),(33,140,70),(36,70,20),(39,50,10),(42,10,90),(45,10,90),(48,110,70),(51,30,40),(54,110,10),(57,120,60),(60,130,50),(63,80,50),(66,140,20),(69,NULL,60),(72,130,90),(75,70,90),(78,60,50),(81,20,10),(84,90,70),(87,80,70),(90,60,20);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM sale WHERE buyer_id = 30;
#> plan sale range idx_buyer (Using where)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (15)
#> + B sale.PRIMARY X,REC_NOT_GAP (51)
#> + B sale.idx_buyer X,REC_NOT_GAP (30, 15)
#> + B sale.idx_buyer X,REC_NOT_GAP (30, 51)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (43,90,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (90)
#> + A sale IX
UPDATE sale SET buyer_id = 10 WHERE id = 15;
#> plan sale range PRIMARY (Using where)
#> waits
#> + A sale.PRIMARY X,REC_NOT_GAP (15) WAITING
-- session B
INSERT INTO sale VALUES (70,85,10);
#> error 1452
#> + B buyer IS
