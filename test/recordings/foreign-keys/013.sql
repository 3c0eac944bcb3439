#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',4),(20,'r3',3),(30,'r3',3),(40,'r1',0);
INSERT INTO sale VALUES (3,10,20),(6,10,60),(9,20,30),(12,30,50),(15,10,60),(18,10,70),(21,10,60),(24,20,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM buyer WHERE id = 35;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (40)
