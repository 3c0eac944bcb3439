#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r2',0),(20,'r2',0),(30,'r2',4),(40,'r3',3);
INSERT INTO sale VALUES (3,10,90),(6,20,80),(9,20,70),(12,20,20),(15,20,30),(18,20,40),(21,30,10),(24,30,20);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
