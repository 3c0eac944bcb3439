#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r3',3),(30,'r3',2),(40,'r3',4),(50,'r3',4),(60,'r2',0),(70,'r1',0),(80,'r2',0);
INSERT INTO sale VALUES (3,70,40),(6,10,50),(9,40,80),(12,10,50),(15,60,80),(18,50,50),(21,70,60),(24,60,80),(27,40,70),(30,40,80),(33,40,10),(36,20,80),(39,20,20),(42,20,10),(45,70,80),(48,40,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO sale VALUES (7,20,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
