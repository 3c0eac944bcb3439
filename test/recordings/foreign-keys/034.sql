#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r1',2),(20,'r3',3),(30,'r1',4),(40,'r2',3);
INSERT INTO sale VALUES (3,10,90),(6,10,40),(9,30,60),(12,30,30),(15,20,30),(18,20,90),(21,30,40),(24,20,60);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 30;
#> plan buyer range PRIMARY (Using where)
#> error 1451
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (30)
#> + A sale IS
#> + A sale.idx_buyer S,REC_NOT_GAP (30, 9)
