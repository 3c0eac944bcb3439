#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k(3)));
INSERT INTO entry VALUES (1,'lemon',0),(2,'pear',2),(3,'가나',4),(4,'fig',0),(5,'Peach',4),(6,'élan',1),(7,'사과',0),(8,'lemon',3),(9,'olive',4),(10,'apple',2),(11,'kiwi',1),(12,'pear',1),(13,'olive',1),(14,'mango',2),(15,'a_b',4),(16,'élan',3);

-- session A
BEGIN;
DELETE FROM entry WHERE k = 'apple';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (10)
#> + A entry.idx_k X ('app', 10)
#> + A entry.idx_k X,GAP ('éla', 6)
