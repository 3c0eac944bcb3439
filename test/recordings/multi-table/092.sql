#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',3),(30,'r1',4),(40,'r1',2),(50,'r3',1),(60,'r2',3),(70,'r2',1),(80,'r3',1),(90,'r2',4),(100,'r1',4),(110,'r1',1),(120,'r3',3),(130,'r3',3),(140,'r3',1),(150,'r2',4);
INSERT INTO sale VALUES (3,40,70),(6,140,20),(9,10,10),(12,40,50),(15,20,90),(18,70,30),(21,40,10),(24,40,60),(27,120,50),(30,130,30),(33,130,90),(36,110,40),(39,NULL,90),(42,70,90),(45,20,40),(48,110,80),(51,110,10),(54,80,20),(57,110,70),(60,NULL,30),(63,40,80),(66,50,60),(69,90,10),(72,130,20),(75,80,90),(78,40,30),(81,80,40),(84,140,60),(87,10,70),(90,110,70);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE buyer_id = 140;
#> plan archive ALL
#> plan sale ref idx_buyer
#> + A archive IX
#> + A sale IS
#> + A sale.PRIMARY S,REC_NOT_GAP (6)
#> + A sale.PRIMARY S,REC_NOT_GAP (84)
#> + A sale.idx_buyer S (140, 6)
#> + A sale.idx_buyer S (140, 84)
#> + A sale.idx_buyer S (supremum pseudo-record)
