#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'done',4),(2,'sent',4),(3,'sent',1),(4,'done',1),(5,'done',2),(6,'new',2),(7,'held',3),(8,'held',0),(9,'done',1),(10,'done',1),(11,'new',2),(12,'done',2),(13,'sent',1),(14,'held',3),(15,'paid',1),(16,'held',1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM entry WHERE k IN ('new','done') FOR UPDATE;
#> plan entry range idx_k (Using index condition)
#> row ["6","new","2"]
#> row ["11","new","2"]
#> row ["1","done","4"]
#> row ["4","done","1"]
#> row ["5","done","2"]
#> row ["9","done","1"]
#> row ["10","done","1"]
#> row ["12","done","2"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (10)
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
#> + A entry.PRIMARY X,REC_NOT_GAP (9)
#> + A entry.idx_k X (1, 11)
#> + A entry.idx_k X (1, 6)
#> + A entry.idx_k X (5, 1)
#> + A entry.idx_k X (5, 10)
#> + A entry.idx_k X (5, 12)
#> + A entry.idx_k X (5, 4)
#> + A entry.idx_k X (5, 5)
#> + A entry.idx_k X (5, 9)
#> + A entry.idx_k X (supremum pseudo-record)
#> + A entry.idx_k X,GAP (2, 15)
