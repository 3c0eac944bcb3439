#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'1014',4),(2,'1133',1),(3,'1063',1),(4,'1084',3),(5,'1035',3),(6,'1056',2),(7,'1021',4),(8,'1007',3),(9,'1091',3),(10,'1098',1),(11,'1084',2),(12,'1063',2),(13,'1133',1),(14,'1000',2),(15,'1056',4),(16,'1119',0);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 1014 FOR SHARE;
#> plan entry ALL (Using where)
#> row ["1","1014","4"]
#> + A entry IS
#> + A entry.PRIMARY S (1)
#> + A entry.PRIMARY S (10)
#> + A entry.PRIMARY S (11)
#> + A entry.PRIMARY S (12)
#> + A entry.PRIMARY S (13)
#> + A entry.PRIMARY S (14)
#> + A entry.PRIMARY S (15)
#> + A entry.PRIMARY S (16)
#> + A entry.PRIMARY S (2)
#> + A entry.PRIMARY S (3)
#> + A entry.PRIMARY S (4)
#> + A entry.PRIMARY S (5)
#> + A entry.PRIMARY S (6)
#> + A entry.PRIMARY S (7)
#> + A entry.PRIMARY S (8)
#> + A entry.PRIMARY S (9)
#> + A entry.PRIMARY S (supremum pseudo-record)
