#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',2),(20,'r1',0),(30,'r1',2),(40,'r3',1);
INSERT INTO sale VALUES (3,20,50),(6,30,40),(9,30,50),(12,20,70),(15,30,80),(18,10,30),(21,10,80),(24,30,50);

-- session A
BEGIN;
UPDATE sale SET buyer_id = 10 WHERE id = 18;
#> plan sale range PRIMARY (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (18)
