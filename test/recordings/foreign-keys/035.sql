#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',4),(20,'r3',4),(30,'r3',3),(40,'r1',2),(50,'r2',2),(60,'r3',0),(70,'r1',2),(80,'r3',1);
INSERT INTO sale VALUES (3,60,10),(6,20,50),(9,70,20),(12,40,40),(15,60,60),(18,10,40),(21,50,10),(24,60,30),(27,40,90),(30,50,40),(33,70,90),(36,NULL,20),(39,60,20),(42,10,10),(45,20,70),(48,10,90);

-- session A
BEGIN;
UPDATE sale SET buyer_id = 60 WHERE id = 39;
#> plan sale range PRIMARY (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (39)
