#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r3',3),(30,'r3',4),(40,'r2',1);
INSERT INTO sale VALUES (3,10,30),(6,20,40),(9,20,80),(12,10,40),(15,30,40),(18,20,30),(21,30,70),(24,30,80);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE buyer_id = 30;
#> plan archive ALL
#> plan sale ref idx_buyer
#> + A archive IX
#> + A sale IS
#> + A sale.PRIMARY S,REC_NOT_GAP (15)
#> + A sale.PRIMARY S,REC_NOT_GAP (21)
#> + A sale.PRIMARY S,REC_NOT_GAP (24)
#> + A sale.idx_buyer S (30, 15)
#> + A sale.idx_buyer S (30, 21)
#> + A sale.idx_buyer S (30, 24)
#> + A sale.idx_buyer S (supremum pseudo-record)
