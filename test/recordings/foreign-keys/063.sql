#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',4),(20,'r3',1),(30,'r1',3),(40,'r2',2),(50,'r3',0),(60,'r1',0),(70,'r1',3),(80,'r2',1),(90,'r1',3),(100,'r3',4),(110,'r1',1),(120,'r1',3),(130,'r2',0),(140,'r1',1),(150,'r3',4);
INSERT INTO sale VALUES (3,20,70),(6,120,40),(9,100,50),(12,90,30),(15,20,40),(18,NULL,80),(21,70,50),(24,140,10),(27,70,30),(30,90,20),(33,140,80),(36,60,20),(39,90,40),(42,100,30),(45,20,60),(48,80,90),(51,60,60),(54,110,40),(57,80,40),(60,90,60),(63,80,70),(66,60,60),(69,30,80),(72,130,30),(75,60,90),(78,110,40),(81,10,50),(84,100,80),(87,40,90),(90,80,50);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (69)
#> + A sale.idx_buyer S,GAP (40, 87)
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 69)
DELETE FROM buyer WHERE id = 150;
#> plan buyer range PRIMARY (Using where)
#> + A buyer.PRIMARY X,REC_NOT_GAP (150)
#> + A sale.idx_buyer S (supremum pseudo-record)
COMMIT;
#> - A buyer IX
#> - A buyer.PRIMARY X,REC_NOT_GAP (150)
#> - A buyer.PRIMARY X,REC_NOT_GAP (30)
#> - A sale IS
#> - A sale IX
#> - A sale.PRIMARY X,REC_NOT_GAP (69)
#> - A sale.idx_buyer S (supremum pseudo-record)
#> - A sale.idx_buyer S,GAP (40, 87)
#> - A sale.idx_buyer S,REC_NOT_GAP (30, 69)
-- session B
BEGIN;
INSERT INTO sale VALUES (85,10,10);
#> + B buyer IS
#> + B buyer.PRIMARY S,REC_NOT_GAP (10)
#> + B sale IX
UPDATE buyer SET score = 9 WHERE id = 35;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,GAP (40)
COMMIT;
#> - B buyer IS
#> - B buyer IX
#> - B buyer.PRIMARY S,REC_NOT_GAP (10)
#> - B buyer.PRIMARY X,GAP (40)
#> - B sale IX
