#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'한글',2),(2,'mango',3),(3,'cherry',2),(4,'kiwi',2),(5,'lemon',1),(6,'a_b',3),(7,'Banana',0),(8,'사과',2),(9,'Grape',3),(10,'가나',3),(11,'élan',2),(12,'olive',2),(13,'Peach',3),(14,'fig',4);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k LIKE '%an%';
#> plan entry index uk_k (Using where)
#> + A entry IX
#> + A entry.uk_k X ('Banana')
#> + A entry.uk_k X ('Grape')
#> + A entry.uk_k X ('Peach')
#> + A entry.uk_k X ('a_b')
#> + A entry.uk_k X ('cherry')
#> + A entry.uk_k X ('fig')
#> + A entry.uk_k X ('kiwi')
#> + A entry.uk_k X ('lemon')
#> + A entry.uk_k X ('mango')
#> + A entry.uk_k X ('olive')
#> + A entry.uk_k X ('élan')
#> + A entry.uk_k X ('가나')
#> + A entry.uk_k X ('사과')
#> + A entry.uk_k X ('한글')
#> + A entry.uk_k X (supremum pseudo-record)
