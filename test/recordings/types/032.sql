#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k(3)));
INSERT INTO entry VALUES (1,'사과',4),(2,'a1',3),(3,'Banana',1),(4,'a-b',0),(5,'fig',3),(6,'Peach',4),(7,'a1',2),(8,'olive',3),(9,'Grape',4),(10,'mango',4),(11,'apple',3),(12,'lemon',1),(13,'a-b',3),(14,'plum',0),(15,'plum',2),(16,'a1',0);

-- session A
BEGIN;
DELETE FROM entry WHERE k >= 'plum' AND k <= '사과';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
#> + A entry.idx_k X ('plu', 14)
#> + A entry.idx_k X ('plu', 15)
#> + A entry.idx_k X ('사과', 1)
#> + A entry.idx_k X (supremum pseudo-record)
