#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'mango',1),(2,'apple',2),(3,'lemon',3),(4,'a-b',3),(5,'Date',2),(6,'Peach',3),(7,'plum',2),(8,'fig',4),(9,'pear',3),(10,'한글',0),(11,'cherry',2),(12,'a1',2),(13,'olive',4),(14,'Grape',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 'BANANA';
#> plan entry range uk_k (Using where)
#> + A entry IX
