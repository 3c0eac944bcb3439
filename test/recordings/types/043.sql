#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'Banana',3),(2,'lemon',3),(3,'kiwi',4),(4,'cherry',4),(5,'olive',2),(6,'Date',3),(7,'fig',3),(8,'사과',1),(9,'a1',4),(10,'Peach',1),(11,'plum',4),(12,'mango',0),(13,'한글',4),(14,'apple',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'mango' FOR SHARE;
#> plan entry const uk_k
#> row ["12","mango","0"]
#> + A entry IS
#> + A entry.uk_k S,REC_NOT_GAP ('mango')
