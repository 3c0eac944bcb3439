#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r1',4),(20,'r3',0),(30,'r3',2),(40,'r2',3),(50,'r1',0),(60,'r3',3),(70,'r1',0),(80,'r1',4);
INSERT INTO sale VALUES (3,70,70),(6,10,60),(9,30,70),(12,40,20),(15,50,60),(18,30,50),(21,70,40),(24,20,60),(27,20,50),(30,10,70),(33,70,30),(36,60,40),(39,70,10),(42,30,90),(45,60,20),(48,40,20);
CREATE TABLE archive (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL);

-- session A
BEGIN;
INSERT INTO archive SELECT * FROM sale WHERE id > 27;
#> plan archive ALL
#> plan sale range PRIMARY (Using where)
#> + A archive IX
#> + A sale IS
#> + A sale.PRIMARY S (30)
#> + A sale.PRIMARY S (33)
#> + A sale.PRIMARY S (36)
#> + A sale.PRIMARY S (39)
#> + A sale.PRIMARY S (42)
#> + A sale.PRIMARY S (45)
#> + A sale.PRIMARY S (48)
#> + A sale.PRIMARY S (supremum pseudo-record)
