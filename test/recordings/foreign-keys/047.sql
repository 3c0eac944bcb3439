#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',4),(20,'r3',4),(30,'r1',2),(40,'r3',1);
INSERT INTO sale VALUES (3,20,10),(6,10,30),(9,10,40),(12,20,50),(15,20,50),(18,20,90),(21,30,20),(24,NULL,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 20 WHERE id = 9;
#> plan sale range PRIMARY (Using where)
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
