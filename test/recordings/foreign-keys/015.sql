#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r1',4),(30,'r1',3),(40,'r3',4),(50,'r3',3),(60,'r2',1),(70,'r3',2),(80,'r2',2);
INSERT INTO sale VALUES (3,20,20),(6,20,10),(9,10,70),(12,60,80),(15,NULL,20),(18,50,20),(21,40,70),(24,30,40),(27,50,40),(30,70,40),(33,20,20),(36,50,80),(39,NULL,30),(42,60,70),(45,NULL,50),(48,70,40);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 75;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
