#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'Peach',0),(2,'한글',1),(3,'mango',3),(4,'fig',1),(5,'Date',0),(6,'cherry',4),(7,'Banana',3),(8,'élan',4),(9,'pear',3),(10,'lemon',2),(11,'a-b',0),(12,'apple',4),(13,'a1',1),(14,'kiwi',2);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 'BANANA' FOR UPDATE;
#> plan (no matching row in const table)
#> + A entry IX
#> + A entry.uk_k X,GAP ('Banana', 7)
