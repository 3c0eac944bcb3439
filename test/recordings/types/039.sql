#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'a_b',0),(2,'mango',2),(3,'한글',2),(4,'kiwi',4),(5,'pear',2),(6,'a-b',4),(7,'Peach',4),(8,'fig',2),(9,'cherry',3),(10,'가나',2),(11,'a1',4),(12,'Date',1),(13,'Grape',2),(14,'élan',4);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 'Grape' FOR UPDATE;
#> plan entry const uk_k
#> row ["13","Grape","2"]
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('Grape')
