#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'new',3),(2,'sent',2),(3,'sent',3),(4,'new',1),(5,'new',2),(6,'sent',1),(7,'paid',4),(8,'paid',2),(9,'sent',3),(10,'sent',3),(11,'held',3),(12,'held',3),(13,'held',0),(14,'held',3),(15,'sent',4),(16,'paid',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k IN ('new','done') FOR UPDATE;
#> plan entry range idx_k (Using index condition)
#> row ["1","new","3"]
#> row ["4","new","1"]
#> row ["5","new","2"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.idx_k X,REC_NOT_GAP (1, 1)
#> + A entry.idx_k X,REC_NOT_GAP (1, 4)
#> + A entry.idx_k X,REC_NOT_GAP (1, 5)
