#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',2),(20,'r3',1),(30,'r1',1),(40,'r2',4),(50,'r3',3),(60,'r2',4),(70,'r3',4),(80,'r2',0);
INSERT INTO sale VALUES (3,10,90),(6,20,60),(9,70,30),(12,20,20),(15,50,50),(18,50,80),(21,10,60),(24,60,40),(27,60,50),(30,40,80),(33,40,10),(36,40,80),(39,70,20),(42,40,10),(45,70,80),(48,70,80);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (13,25,10);
#> error 1452
#> + A buyer IS
#> + A sale IX
