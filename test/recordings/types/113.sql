#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'a1',4),(2,'Banana',3),(3,'lemon',2),(4,'가나',0),(5,'olive',1),(6,'kiwi',4),(7,'한글',2),(8,'mango',3),(9,'Date',2),(10,'pear',0),(11,'fig',1),(12,'cherry',3),(13,'plum',2),(14,'élan',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'a1' FOR UPDATE;
#> plan entry const uk_k
#> row ["1","a1","4"]
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('a1')
