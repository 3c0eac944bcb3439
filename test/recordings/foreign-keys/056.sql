#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r2',4),(20,'r2',2),(30,'r3',3),(40,'r2',0),(50,'r2',4),(60,'r2',1),(70,'r3',4),(80,'r2',3),(90,'r1',4),(100,'r1',2),(110,'r3',3),(120,'r3',2),(130,'r1',4),(140,'r2',2),(150,'r3',4);
INSERT INTO sale VALUES (3,40,30),(6,120,70),(9,70,10),(12,10,80),(15,10,60),(18,140,90),(21,130,20),(24,100,40),(27,100,90),(30,NULL,40),(33,110,20),(36,40,30),(39,80,20),(42,90,80),(45,10,90),(48,120,70),(51,70,50),(54,10,10),(57,40,70),(60,140,30),(63,30,20),(66,20,80),(69,70,10),(72,80,50),(75,10,20),(78,20,40),(81,30,70),(84,70,50),(87,120,70),(90,20,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM buyer WHERE id = 140;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (140)
#> + A sale IS
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
#> + A sale.PRIMARY X,REC_NOT_GAP (60)
#> + A sale.idx_buyer S (supremum pseudo-record)
#> + A sale.idx_buyer S,REC_NOT_GAP (140, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (140, 60)
