#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',3),(30,'r2',0),(40,'r3',1);
INSERT INTO sale VALUES (3,NULL,30),(6,20,70),(9,10,80),(12,30,70),(15,20,40),(18,30,50),(21,20,60),(24,20,60);

-- session A
BEGIN;
UPDATE buyer SET id = id + 1 WHERE id = 40;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (40)
#> + A sale IS
#> + A sale.idx_buyer S (supremum pseudo-record)
