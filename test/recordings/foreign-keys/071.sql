#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r2',3),(20,'r1',4),(30,'r2',4),(40,'r2',3);
INSERT INTO sale VALUES (3,20,50),(6,20,20),(9,NULL,30),(12,30,40),(15,30,40),(18,20,70),(21,10,80),(24,30,30);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 15;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
UPDATE buyer SET score = 9 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + B buyer.PRIMARY X,REC_NOT_GAP (40)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (16,20,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
INSERT INTO sale VALUES (13,20,10);
