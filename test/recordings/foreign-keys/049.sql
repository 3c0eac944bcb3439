#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',4),(20,'r2',3),(30,'r3',1),(40,'r3',3),(50,'r2',0),(60,'r1',0),(70,'r3',1),(80,'r3',2);
INSERT INTO sale VALUES (3,20,40),(6,40,40),(9,50,40),(12,30,40),(15,50,50),(18,20,90),(21,50,30),(24,NULL,50),(27,10,20),(30,70,80),(33,30,70),(36,50,40),(39,NULL,40),(42,20,80),(45,10,20),(48,30,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A sale IS
