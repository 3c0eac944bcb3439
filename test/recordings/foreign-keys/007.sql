#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',2),(20,'r3',3),(30,'r1',0),(40,'r3',1);
INSERT INTO sale VALUES (3,30,10),(6,10,40),(9,30,20),(12,10,80),(15,20,70),(18,10,50),(21,NULL,20),(24,30,20);

-- session A
BEGIN;
DELETE FROM sale WHERE buyer_id = 35;
#> plan sale range idx_buyer (Using where)
#> + A sale IX
#> + A sale.idx_buyer X (supremum pseudo-record)
