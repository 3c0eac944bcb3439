#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'사과',3),(2,'Peach',3),(3,'mango',3),(4,'사과',1),(5,'한글',4),(6,'a_b',0),(7,'a-b',4),(8,'lemon',4),(9,'a-b',3),(10,'apple',4),(11,'cherry',3),(12,'lemon',0),(13,'a1',4),(14,'kiwi',0),(15,'élan',2),(16,'fig',3);

-- session A
BEGIN;
DELETE FROM entry WHERE k > '가나' AND k <= '한글';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.idx_k X ('사과', 1)
#> + A entry.idx_k X ('사과', 4)
#> + A entry.idx_k X ('한글', 5)
#> + A entry.idx_k X (supremum pseudo-record)
