#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k CHAR(6) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'c26',3),(2,'c20',4),(3,'c18',2),(4,'c13',2),(5,'c21',0),(6,'c21',0),(7,'c29',4),(8,'c25',1),(9,'c28',1),(10,'c12',4),(11,'c14',0),(12,'c24',1),(13,'c19',0),(14,'c16',3),(15,'c28',1),(16,'c16',1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'c29' FOR UPDATE;
#> plan entry ref idx_k (Using index condition)
#> row ["7","c29","4"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.idx_k X,REC_NOT_GAP ('c29   ', 7)
