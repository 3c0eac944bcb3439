#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',2),(30,'r2',2),(40,'r2',2),(50,'r2',2),(60,'r3',0),(70,'r2',4),(80,'r1',2),(90,'r2',2),(100,'r1',1),(110,'r3',3),(120,'r1',3),(130,'r2',1),(140,'r1',3),(150,'r1',1);
INSERT INTO sale VALUES (3,90,70),(6,50,40),(9,NULL,90),(12,20,60),(15,90,70),(18,10,60),(21,30,30),(24,10,30),(27,70,90),(30,80,30),(33,30,70),(36,20,20),(39,110,40),(42,130,30),(45,50,10),(48,100,30),(51,140,30),(54,90,80),(57,130,40),(60,140,20),(63,90,30),(66,NULL,60),(69,80,90),(72,80,40),(75,70,80),(78,60,40),(81,NULL,70),(84,20,60),(87,60,80),(90,60,20);

-- session A
BEGIN;
SELECT COUNT(*) FROM sale WHERE buyer_id = 100 FOR UPDATE;
#> plan sale ref idx_buyer (Using index)
#> row ["1"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (48)
#> + A sale.idx_buyer X (100, 48)
#> + A sale.idx_buyer X,GAP (110, 39)
