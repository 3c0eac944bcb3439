#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'cherry',0),(2,'mango',2),(3,'apple',2),(4,'한글',0),(5,'olive',0),(6,'fig',2),(7,'가나',3),(8,'pear',3),(9,'olive',2),(10,'a_b',4),(11,'plum',4),(12,'cherry',2),(13,'fig',3),(14,'가나',2),(15,'pear',4),(16,'사과',1);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 'BANANA' FOR UPDATE;
#> plan entry ref idx_k
#> + A entry IX
#> + A entry.idx_k X,GAP ('cherry', ROW_ID)
