#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r3',1),(30,'r2',1),(40,'r1',4),(50,'r1',1),(60,'r3',3),(70,'r3',2),(80,'r2',0);
INSERT INTO sale VALUES (3,50,50),(6,50,80),(9,40,40),(12,40,30),(15,40,50),(18,50,10),(21,40,60),(24,60,10),(27,20,10),(30,20,10),(33,40,70),(36,20,90),(39,70,70),(42,20,40),(45,60,50),(48,50,10);

-- session A
BEGIN;
INSERT INTO sale VALUES (19,20,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
-- session B
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 60;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (60)
UPDATE buyer SET score = 9 WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> + B buyer.PRIMARY X,REC_NOT_GAP (30)
-- session A
UPDATE buyer SET score = 9 WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
-- session B
ROLLBACK;
#> - B buyer IX
#> - B buyer.PRIMARY X,REC_NOT_GAP (30)
#> - B buyer.PRIMARY X,REC_NOT_GAP (60)
