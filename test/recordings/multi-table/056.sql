#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',4),(30,'r1',2),(40,'r1',2),(50,'r1',1),(60,'r2',3),(70,'r2',0),(80,'r3',1),(90,'r2',1),(100,'r2',4),(110,'r3',2),(120,'r1',0),(130,'r2',4),(140,'r2',3),(150,'r1',1);
INSERT INTO sale VALUES (3,80,90),(6,20,70),(9,90,60),(12,140,40),(15,50,70),(18,90,30),(21,50,80),(24,120,70),(27,70,20),(30,110,80),(33,140,20),(36,40,80),(39,100,50),(42,10,80),(45,140,10),(48,10,10),(51,140,50),(54,50,80),(57,50,50),(60,50,40),(63,20,50),(66,NULL,40),(69,40,10),(72,60,20),(75,90,90),(78,30,80),(81,40,20),(84,30,10),(87,130,80),(90,120,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT MAX(id) FROM sale FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["90"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (90)
