#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r3',0),(20,'r2',2),(30,'r2',4),(40,'r2',1);
INSERT INTO sale VALUES (3,20,40),(6,10,70),(9,20,30),(12,10,50),(15,10,80),(18,30,30),(21,20,30),(24,30,10);

-- session A
BEGIN;
DELETE FROM sale WHERE buyer_id = 10;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.PRIMARY X,REC_NOT_GAP (12)
#> + A sale.PRIMARY X,REC_NOT_GAP (15)
#> + A sale.PRIMARY X,REC_NOT_GAP (6)
#> + A sale.idx_buyer X (10, 12)
#> + A sale.idx_buyer X (10, 15)
#> + A sale.idx_buyer X (10, 6)
#> + A sale.idx_buyer X,GAP (20, 3)
