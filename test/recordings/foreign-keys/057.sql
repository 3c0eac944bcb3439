#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',3),(20,'r2',3),(30,'r2',1),(40,'r1',0);
INSERT INTO sale VALUES (3,10,90),(6,20,80),(9,30,30),(12,30,30),(15,20,60),(18,20,40),(21,10,40),(24,10,10);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM buyer WHERE id = 10;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (10)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 3)
