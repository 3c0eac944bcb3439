#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'a_b',4),(2,'가나',0),(3,'fig',0),(4,'kiwi',3),(5,'a_b',4),(6,'élan',0),(7,'olive',3),(8,'olive',1),(9,'Peach',1),(10,'plum',2),(11,'한글',3),(12,'가나',4),(13,'Banana',3),(14,'pear',2),(15,'가나',1),(16,'lemon',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 'fig';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (3)
#> + A entry.idx_k X,REC_NOT_GAP ('fig', 3)
