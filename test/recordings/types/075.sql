#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'cherry',4),(2,'사과',2),(3,'a_b',4),(4,'Banana',2),(5,'élan',2),(6,'mango',0),(7,'plum',0),(8,'Peach',1),(9,'a1',4),(10,'한글',0),(11,'사과',1),(12,'fig',0),(13,'a-b',2),(14,'plum',4),(15,'lemon',4),(16,'pear',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 'elan';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.idx_k X,REC_NOT_GAP ('élan', 5)
