#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r2',2),(20,'r3',0),(30,'r3',0),(40,'r1',2);
INSERT INTO sale VALUES (3,20,70),(6,20,50),(9,20,60),(12,30,90),(15,20,70),(18,20,40),(21,20,20),(24,30,50);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE id >= 18;
#> plan archive ALL
#> plan sale range PRIMARY (Using where)
#> + A archive IX
#> + A sale IS
#> + A sale.PRIMARY S (21)
#> + A sale.PRIMARY S (24)
#> + A sale.PRIMARY S (supremum pseudo-record)
#> + A sale.PRIMARY S,REC_NOT_GAP (18)
