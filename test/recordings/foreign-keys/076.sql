#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r3',3),(30,'r3',0),(40,'r2',2);
INSERT INTO sale VALUES (3,20,40),(6,30,10),(9,10,40),(12,30,30),(15,20,70),(18,30,90),(21,10,90),(24,20,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM sale WHERE buyer_id = 10;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (21)
#> + A sale.PRIMARY X,REC_NOT_GAP (9)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 21)
#> + A sale.idx_buyer X,REC_NOT_GAP (10, 9)
