#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r1',0),(20,'r2',3),(30,'r3',1),(40,'r2',0),(50,'r2',0),(60,'r2',4),(70,'r2',0),(80,'r2',3);
INSERT INTO sale VALUES (3,40,90),(6,70,40),(9,30,30),(12,10,20),(15,30,40),(18,70,50),(21,30,60),(24,70,70),(27,40,70),(30,50,60),(33,20,60),(36,50,80),(39,60,50),(42,60,90),(45,30,60),(48,10,20);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 80;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,REC_NOT_GAP (80)
#> + A sale IS
#> + A sale.idx_buyer S (supremum pseudo-record)
