#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k CHAR(6) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'c21',4),(2,'c27',2),(3,'c17',1),(4,'c12',1),(5,'c12',2),(6,'c16',0),(7,'c12',4),(8,'c25',2),(9,'c11',2),(10,'c12',1),(11,'c20',4),(12,'c23',4),(13,'c27',2),(14,'c26',2),(15,'c28',0),(16,'c26',3);

-- session A
BEGIN;
DELETE FROM entry WHERE k = 'C12';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (10)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.idx_k X ('c12   ', 10)
#> + A entry.idx_k X ('c12   ', 4)
#> + A entry.idx_k X ('c12   ', 5)
#> + A entry.idx_k X ('c12   ', 7)
#> + A entry.idx_k X,GAP ('c16   ', 6)
