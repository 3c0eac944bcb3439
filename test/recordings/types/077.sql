#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'apple',4),(2,'fig',0),(3,'한글',0),(4,'Peach',4),(5,'kiwi',0),(6,'cherry',0),(7,'Banana',0),(8,'olive',1),(9,'a_b',4),(10,'a-b',4),(11,'가나',3),(12,'lemon',1),(13,'pear',3),(14,'사과',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'fig ' FOR UPDATE;
#> plan entry const uk_k
#> row ["2","fig","0"]
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('fig')
