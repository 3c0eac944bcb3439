#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'Banana',1),(2,'mango',2),(3,'pear',2),(4,'a_b',2),(5,'Date',4),(6,'apple',1),(7,'Banana',4),(8,'pear',1),(9,'mango',1),(10,'kiwi',2),(11,'lemon',4),(12,'pear',2),(13,'가나',2),(14,'Peach',3),(15,'a1',1),(16,'한글',3);

-- session A
BEGIN;
DELETE FROM entry WHERE k = 'fig ';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.idx_k X,GAP ('kiwi', 10)
