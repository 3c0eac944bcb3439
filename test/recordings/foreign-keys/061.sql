#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r2',4),(20,'r1',4),(30,'r2',2),(40,'r2',3);
INSERT INTO sale VALUES (3,30,90),(6,10,50),(9,NULL,60),(12,10,30),(15,30,70),(18,30,90),(21,30,80),(24,10,70);

-- session A
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
