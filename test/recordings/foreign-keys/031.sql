#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',2),(20,'r1',2),(30,'r3',3),(40,'r1',4);
INSERT INTO sale VALUES (3,20,80),(6,30,60),(9,30,10),(12,30,10),(15,10,30),(18,10,80),(21,10,70),(24,30,20);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IS
