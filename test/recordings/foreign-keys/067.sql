#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',2),(20,'r1',4),(30,'r1',1),(40,'r1',2),(50,'r2',1),(60,'r2',3),(70,'r1',1),(80,'r3',4),(90,'r1',2),(100,'r2',0),(110,'r2',1),(120,'r1',4),(130,'r3',2),(140,'r1',2),(150,'r2',0);
INSERT INTO sale VALUES (3,100,70),(6,130,70),(9,20,50),(12,80,30),(15,80,70),(18,130,10),(21,90,20),(24,70,30),(27,50,50),(30,130,80),(33,30,20),(36,70,70),(39,20,80),(42,120,90),(45,30,80),(48,110,30),(51,50,50),(54,120,90),(57,110,50),(60,NULL,50),(63,80,10),(66,60,10),(69,30,80),(72,NULL,10),(75,60,80),(78,NULL,10),(81,30,50),(84,10,10),(87,30,20),(90,140,60);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 55 WHERE id = 9;
#> plan sale range PRIMARY (Using where)
#> error 1452
#> + B buyer IS
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 100;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (100)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.idx_buyer S,REC_NOT_GAP (100, 3)
-- session B
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (10)
#> + B sale.PRIMARY X,REC_NOT_GAP (84)
#> + B sale.idx_buyer S,REC_NOT_GAP (10, 84)
-- session A
UPDATE sale SET buyer_id = 100 WHERE id = 4;
#> plan sale range PRIMARY (Using where)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (100)
#> - A sale IS
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (3)
#> - A sale.idx_buyer S,REC_NOT_GAP (100, 3)
