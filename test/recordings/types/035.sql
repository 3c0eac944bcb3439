#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'Banana',2),(2,'olive',3),(3,'Peach',0),(4,'élan',0),(5,'pear',2),(6,'한글',0),(7,'가나',4),(8,'apple',0),(9,'lemon',4),(10,'사과',1),(11,'kiwi',4),(12,'a-b',3),(13,'fig',4),(14,'plum',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = '가나';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.uk_k X,REC_NOT_GAP ('가나', 7)
