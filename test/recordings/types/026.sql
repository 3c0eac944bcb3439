#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k CHAR(6) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'c12',0),(2,'c12',0),(3,'c20',2),(4,'c15',2),(5,'c17',1),(6,'c13',3),(7,'c13',3),(8,'c13',3),(9,'c29',2),(10,'c26',2),(11,'c13',0),(12,'c26',0),(13,'c16',2),(14,'c20',1),(15,'c10',2),(16,'c27',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'c13' FOR UPDATE;
#> plan entry ref idx_k (Using index condition)
#> row ["6","c13","3"]
#> row ["7","c13","3"]
#> row ["8","c13","3"]
#> row ["11","c13","0"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.PRIMARY X,REC_NOT_GAP (8)
#> + A entry.idx_k X,REC_NOT_GAP ('c13   ', 11)
#> + A entry.idx_k X,REC_NOT_GAP ('c13   ', 6)
#> + A entry.idx_k X,REC_NOT_GAP ('c13   ', 7)
#> + A entry.idx_k X,REC_NOT_GAP ('c13   ', 8)
