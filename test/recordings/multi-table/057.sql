#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r3',3),(30,'r3',1),(40,'r3',2),(50,'r2',3),(60,'r1',3),(70,'r1',2),(80,'r2',2);
INSERT INTO sale VALUES (3,70,20),(6,40,80),(9,60,30),(12,60,80),(15,10,30),(18,30,60),(21,60,80),(24,70,80),(27,10,20),(30,50,20),(33,20,80),(36,20,90),(39,10,20),(42,20,80),(45,10,80),(48,70,30);

-- session A
BEGIN;
DELETE s FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE s.id = 19;
#> plan (no matching row in const table)
#> + A sale IX
#> + A sale.PRIMARY X,GAP (21)
