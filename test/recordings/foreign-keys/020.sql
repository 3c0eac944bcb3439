#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r1',4),(20,'r1',0),(30,'r1',1),(40,'r2',1);
INSERT INTO sale VALUES (3,30,60),(6,30,80),(9,NULL,20),(12,30,30),(15,30,70),(18,20,30),(21,30,60),(24,10,90);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
