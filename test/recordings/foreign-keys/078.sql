#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',0),(20,'r3',3),(30,'r3',1),(40,'r2',1),(50,'r2',4),(60,'r2',4),(70,'r1',0),(80,'r3',1);
INSERT INTO sale VALUES (3,10,60),(6,NULL,70),(9,70,70),(12,50,40),(15,20,10),(18,50,40),(21,50,40),(24,50,60),(27,NULL,90),(30,50,60),(33,30,90),(36,50,10),(39,10,80),(42,50,80),(45,20,20),(48,30,20);

-- session A
BEGIN;
DELETE FROM buyer WHERE id = 35;
#> plan buyer range PRIMARY (Using where)
#> + A buyer IX
#> + A buyer.PRIMARY X,GAP (40)
