#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r1',2),(20,'r1',2),(30,'r2',4),(40,'r2',3),(50,'r2',1),(60,'r1',4),(70,'r2',1),(80,'r2',3),(90,'r2',1),(100,'r2',1),(110,'r1',1),(120,'r3',4),(130,'r2',3),(140,'r1',0),(150,'r2',2);
INSERT INTO sale VALUES (3,10,80),(6,140,50),(9,140,70),(12,NULL,90),(15,80,80),(18,NULL,10),(21,60,30),(24,10,30),(27,120,20),(30,120,70),(33,110,40),(36,130,60),(39,20,40),(42,80,60),(45,60,30),(48,NULL,10),(51,100,30),(54,140,10),(57,80,50),(60,70,20),(63,20,90),(66,110,40),(69,120,60),(72,30,30),(75,40,60),(78,80,50),(81,100,50),(84,130,30),(87,10,20),(90,30,40);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 120;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (120)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (27)
#> + A sale.PRIMARY X,REC_NOT_GAP (30)
#> + A sale.PRIMARY X,REC_NOT_GAP (69)
#> + A sale.idx_buyer S,GAP (130, 36)
#> + A sale.idx_buyer S,REC_NOT_GAP (120, 27)
#> + A sale.idx_buyer S,REC_NOT_GAP (120, 30)
#> + A sale.idx_buyer S,REC_NOT_GAP (120, 69)
