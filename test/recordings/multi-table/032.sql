#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r1',4),(30,'r3',0),(40,'r3',1),(50,'r2',3),(60,'r2',3),(70,'r1',0),(80,'r3',1),(90,'r2',1),(100,'r3',2),(110,'r3',4),(120,'r3',2),(130,'r3',3),(140,'r2',0),(150,'r1',4);
INSERT INTO sale VALUES (3,20,30),(6,80,20),(9,10,20),(12,120,10),(15,NULL,50),(18,50,70),(21,30,40),(24,NULL,50),(27,110,40),(30,110,80),(33,130,40),(36,80,90),(39,90,80),(42,130,70),(45,50,20),(48,10,40),(51,20,30),(54,120,50),(57,110,20),(60,50,40),(63,80,30),(66,110,10),(69,50,30),(72,120,10),(75,100,70),(78,140,80),(81,20,10),(84,20,80),(87,110,30),(90,40,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT MAX(id) FROM sale FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["90"]
#> + A sale IX
#> + A sale.PRIMARY X (90)
#> + A sale.PRIMARY X (supremum pseudo-record)
