#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',4),(30,'r1',2),(40,'r2',3);
INSERT INTO sale VALUES (3,20,10),(6,20,80),(9,10,80),(12,20,70),(15,NULL,20),(18,30,10),(21,30,20),(24,20,90);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE total > 50;
#> plan archive ALL
#> plan sale ALL (Using where)
#> + A archive IX
#> + A sale IS
#> + A sale.PRIMARY S (12)
#> + A sale.PRIMARY S (15)
#> + A sale.PRIMARY S (18)
#> + A sale.PRIMARY S (21)
#> + A sale.PRIMARY S (24)
#> + A sale.PRIMARY S (3)
#> + A sale.PRIMARY S (6)
#> + A sale.PRIMARY S (9)
#> + A sale.PRIMARY S (supremum pseudo-record)
