#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k(3)));
INSERT INTO entry VALUES (1,'plum',2),(2,'a1',3),(3,'élan',0),(4,'a-b',3),(5,'mango',1),(6,'사과',4),(7,'a1',2),(8,'élan',3),(9,'Banana',0),(10,'Grape',3),(11,'apple',1),(12,'plum',1),(13,'élan',3),(14,'Grape',2),(15,'cherry',3),(16,'cherry',2);

-- session A
BEGIN;
DELETE FROM entry WHERE k > 'a_b' AND k <= 'a1';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (2)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.idx_k X ('a-b', 4)
#> + A entry.idx_k X ('a1', 2)
#> + A entry.idx_k X ('a1', 7)
#> + A entry.idx_k X ('app', 11)
