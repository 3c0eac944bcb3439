#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'1084',1),(2,'1091',3),(3,'1028',0),(4,'1014',4),(5,'1007',1),(6,'1049',2),(7,'1091',1),(8,'1007',4),(9,'1007',4),(10,'1049',4),(11,'1098',0),(12,'1056',2),(13,'1112',4),(14,'1091',0),(15,'1007',4),(16,'1084',1);

-- session A
BEGIN;
DELETE FROM entry WHERE k = 1014;
#> plan entry ALL (Using where)
#> + A entry IX
#> + A entry.PRIMARY X (1)
#> + A entry.PRIMARY X (10)
#> + A entry.PRIMARY X (11)
#> + A entry.PRIMARY X (12)
#> + A entry.PRIMARY X (13)
#> + A entry.PRIMARY X (14)
#> + A entry.PRIMARY X (15)
#> + A entry.PRIMARY X (16)
#> + A entry.PRIMARY X (2)
#> + A entry.PRIMARY X (3)
#> + A entry.PRIMARY X (4)
#> + A entry.PRIMARY X (5)
#> + A entry.PRIMARY X (6)
#> + A entry.PRIMARY X (7)
#> + A entry.PRIMARY X (8)
#> + A entry.PRIMARY X (9)
#> + A entry.PRIMARY X (supremum pseudo-record)
