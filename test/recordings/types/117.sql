#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k CHAR(6) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'c17',2),(2,'c25',0),(3,'c19',2),(4,'c29',2),(5,'c27',1),(6,'c27',1),(7,'c21',2),(8,'c24',1),(9,'c12',2),(10,'c25',1),(11,'c22',0),(12,'c20',0),(13,'c17',2),(14,'c12',4),(15,'c20',0),(16,'c15',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'C12' LOCK IN SHARE MODE;
#> plan entry ref idx_k (Using index condition)
#> row ["9","c12","2"]
#> row ["14","c12","4"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (14)
#> + A entry.PRIMARY S,REC_NOT_GAP (9)
#> + A entry.idx_k S,REC_NOT_GAP ('c12   ', 14)
#> + A entry.idx_k S,REC_NOT_GAP ('c12   ', 9)
