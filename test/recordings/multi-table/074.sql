#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',1),(30,'r3',2),(40,'r2',0),(50,'r2',3),(60,'r3',2),(70,'r3',3),(80,'r2',2),(90,'r1',4),(100,'r1',3),(110,'r2',3),(120,'r3',1),(130,'r2',0),(140,'r1',3),(150,'r2',2);
INSERT INTO sale VALUES (3,110,30),(6,100,70),(9,NULL,10),(12,70,90),(15,70,80),(18,70,70),(21,140,50),(24,40,50),(27,NULL,20),(30,110,10),(33,120,40),(36,100,60),(39,110,20),(42,20,80),(45,100,20),(48,40,20),(51,50,40),(54,20,20),(57,80,40),(60,90,90),(63,80,40),(66,20,20),(69,50,30),(72,NULL,70),(75,20,10),(78,30,60),(81,20,10),(84,20,10),(87,110,70),(90,80,10);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE buyer_id = 130;
#> plan archive ALL
#> plan sale ref idx_buyer
#> + A sale IS
#> + A sale.idx_buyer S,GAP (140, 21)
