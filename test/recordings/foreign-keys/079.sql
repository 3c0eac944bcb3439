#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',1),(20,'r1',3),(30,'r1',2),(40,'r2',1),(50,'r2',3),(60,'r3',3),(70,'r2',3),(80,'r3',3);
INSERT INTO sale VALUES (3,NULL,70),(6,50,40),(9,20,40),(12,50,70),(15,40,50),(18,40,10),(21,NULL,70),(24,30,50),(27,10,60),(30,70,20),(33,70,10),(36,40,30),(39,NULL,60),(42,40,50),(45,50,10),(48,10,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (13,30,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (30)
#> + A sale IX
INSERT INTO sale VALUES (46,25,10);
#> error 1452
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE buyer SET score = 9 WHERE id = 70;
#> plan buyer range PRIMARY (Using where)
#> + B buyer IX
#> + B buyer.PRIMARY X,REC_NOT_GAP (70)
UPDATE buyer SET score = 9 WHERE id = 20;
#> plan buyer range PRIMARY (Using where)
#> + B buyer.PRIMARY X,REC_NOT_GAP (20)
-- session A
ROLLBACK;
#> - A buyer IS
#> - A buyer.PRIMARY S,REC_NOT_GAP (30)
#> - A sale IX
