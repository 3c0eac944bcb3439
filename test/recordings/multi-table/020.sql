#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r2',1),(30,'r3',1),(40,'r1',0),(50,'r2',1),(60,'r2',4),(70,'r3',4),(80,'r2',1),(90,'r2',2),(100,'r3',2),(110,'r1',0),(120,'r1',1),(130,'r2',1),(140,'r1',0),(150,'r2',0);
INSERT INTO sale VALUES (3,100,10),(6,110,60),(9,10,90),(12,20,70),(15,130,80),(18,50,70),(21,100,10),(24,140,40),(27,110,50),(30,60,70),(33,40,10),(36,50,70),(39,100,90),(42,10,40),(45,70,90),(48,40,90),(51,40,20),(54,120,70),(57,100,20),(60,130,70),(63,80,90),(66,70,70),(69,90,10),(72,50,70),(75,60,10),(78,100,60),(81,90,50),(84,100,60),(87,110,90),(90,130,20);

-- session A
BEGIN;
SELECT COUNT(*) FROM sale WHERE buyer_id = 130 FOR UPDATE;
#> plan sale ref idx_buyer (Using index)
#> row ["3"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (60)
#> + A sale.PRIMARY X,REC_NOT_GAP (90)
#> + A sale.idx_buyer X (130, 15)
#> + A sale.idx_buyer X (130, 60)
#> + A sale.idx_buyer X (130, 90)
#> + A sale.idx_buyer X,GAP (140, 24)
