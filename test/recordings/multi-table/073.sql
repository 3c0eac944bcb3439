#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r1',4),(30,'r1',0),(40,'r2',3),(50,'r1',4),(60,'r2',1),(70,'r2',2),(80,'r3',3),(90,'r1',3),(100,'r1',2),(110,'r1',1),(120,'r2',0),(130,'r2',3),(140,'r1',2),(150,'r1',4);
INSERT INTO sale VALUES (3,130,50),(6,70,80),(9,20,90),(12,80,50),(15,140,60),(18,90,30),(21,60,50),(24,50,20),(27,90,20),(30,20,70),(33,80,70),(36,100,50),(39,110,90),(42,80,80),(45,80,60),(48,60,30),(51,110,30),(54,120,60),(57,NULL,80),(60,50,70),(63,110,60),(66,140,60),(69,10,80),(72,100,10),(75,10,20),(78,NULL,20),(81,50,70),(84,10,20),(87,100,10),(90,80,90);

-- session A
BEGIN;
UPDATE buyer b JOIN sale s ON s.buyer_id = b.id SET s.total = s.total + 1 WHERE b.id = 150;
#> plan b const PRIMARY (Using index)
#> plan s ref idx_buyer
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (150)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
