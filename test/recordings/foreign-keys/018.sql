#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',4),(30,'r2',1),(40,'r3',0);
INSERT INTO sale VALUES (3,20,40),(6,10,60),(9,30,10),(12,30,10),(15,10,70),(18,20,90),(21,30,90),(24,NULL,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE sale SET buyer_id = 20 WHERE id = 3;
#> plan sale range PRIMARY (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (3)
