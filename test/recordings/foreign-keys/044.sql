#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',2),(20,'r1',0),(30,'r3',0),(40,'r1',0),(50,'r1',2),(60,'r2',1),(70,'r2',2),(80,'r1',2),(90,'r1',0),(100,'r2',1),(110,'r2',0),(120,'r2',2),(130,'r3',3),(140,'r2',0),(150,'r2',1);
INSERT INTO sale VALUES (3,90,30),(6,100,60),(9,30,50),(12,NULL,30),(15,30,80),(18,50,10),(21,100,30),(24,120,70),(27,120,50),(30,120,70),(33,90,40),(36,40,40),(39,90,40),(42,20,60),(45,60,60),(48,100,10),(51,40,80),(54,10,90),(57,60,90),(60,30,90),(63,40,60),(66,110,70),(69,30,50),(72,130,40),(75,130,80),(78,20,30),(81,100,40),(84,120,40),(87,20,30),(90,NULL,30);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 90;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (90)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
#> + A sale.PRIMARY X,REC_NOT_GAP (33)
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
#> + A sale.idx_buyer S,GAP (100, 6)
#> + A sale.idx_buyer S,REC_NOT_GAP (90, 3)
#> + A sale.idx_buyer S,REC_NOT_GAP (90, 33)
#> + A sale.idx_buyer S,REC_NOT_GAP (90, 39)
