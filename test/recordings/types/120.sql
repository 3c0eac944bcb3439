#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'done',1),(2,'new',3),(3,'held',2),(4,'held',4),(5,'done',4),(6,'paid',2),(7,'new',2),(8,'done',0),(9,'paid',1),(10,'paid',4),(11,'new',1),(12,'done',1),(13,'new',2),(14,'sent',1),(15,'paid',3),(16,'new',1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k IN ('new','done') FOR UPDATE;
#> plan entry range idx_k (Using index condition)
#> row ["2","new","3"]
#> row ["7","new","2"]
#> row ["11","new","1"]
#> row ["13","new","2"]
#> row ["16","new","1"]
#> row ["1","done","1"]
#> row ["5","done","4"]
#> row ["8","done","0"]
#> row ["12","done","1"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.PRIMARY X,REC_NOT_GAP (13)
#> + A entry.PRIMARY X,REC_NOT_GAP (16)
#> + A entry.PRIMARY X,REC_NOT_GAP (2)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.PRIMARY X,REC_NOT_GAP (8)
#> + A entry.idx_k X,REC_NOT_GAP (1, 11)
#> + A entry.idx_k X,REC_NOT_GAP (1, 13)
#> + A entry.idx_k X,REC_NOT_GAP (1, 16)
#> + A entry.idx_k X,REC_NOT_GAP (1, 2)
#> + A entry.idx_k X,REC_NOT_GAP (1, 7)
#> + A entry.idx_k X,REC_NOT_GAP (5, 1)
#> + A entry.idx_k X,REC_NOT_GAP (5, 12)
#> + A entry.idx_k X,REC_NOT_GAP (5, 5)
#> + A entry.idx_k X,REC_NOT_GAP (5, 8)
