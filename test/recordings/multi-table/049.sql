#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',3),(30,'r3',3),(40,'r3',0),(50,'r1',3),(60,'r2',1),(70,'r3',2),(80,'r2',2),(90,'r2',0),(100,'r3',1),(110,'r2',1),(120,'r3',2),(130,'r3',1),(140,'r1',2),(150,'r1',2);
INSERT INTO sale VALUES (3,60,50),(6,30,80),(9,60,40),(12,10,30),(15,40,40),(18,NULL,80),(21,30,20),(24,100,10),(27,70,40),(30,110,50),(33,30,20),(36,70,10),(39,70,40),(42,100,30),(45,90,30),(48,20,10),(51,50,60),(54,40,50),(57,140,60),(60,130,90),(63,120,40),(66,120,10),(69,40,10),(72,130,30),(75,10,20),(78,120,80),(81,90,90),(84,90,70),(87,140,90),(90,10,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT MAX(id) FROM sale FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["90"]
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (90)
