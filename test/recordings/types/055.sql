#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'a_b',2),(2,'fig',2),(3,'élan',0),(4,'Banana',2),(5,'한글',0),(6,'mango',0),(7,'a1',0),(8,'mango',4),(9,'Peach',1),(10,'a-b',3),(11,'cherry',4),(12,'fig',0),(13,'cherry',0),(14,'가나',4),(15,'kiwi',0),(16,'a_b',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 'a-b';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (10)
#> + A entry.idx_k X,REC_NOT_GAP ('a-b', 10)
