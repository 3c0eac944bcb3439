#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'held',0),(2,'held',4),(3,'held',4),(4,'held',2),(5,'paid',3),(6,'held',0),(7,'paid',3),(8,'new',0),(9,'sent',2),(10,'held',1),(11,'held',2),(12,'new',3),(13,'new',2),(14,'done',2),(15,'paid',2),(16,'new',4);

-- session A
BEGIN;
SELECT * FROM entry WHERE k IN ('new','done') FOR UPDATE;
#> plan entry range idx_k (Using index condition)
#> row ["8","new","0"]
#> row ["12","new","3"]
#> row ["13","new","2"]
#> row ["16","new","4"]
#> row ["14","done","2"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.PRIMARY X,REC_NOT_GAP (13)
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.PRIMARY X,REC_NOT_GAP (16)
#> + A entry.PRIMARY X,REC_NOT_GAP (8)
#> + A entry.idx_k X (1, 12)
#> + A entry.idx_k X (1, 13)
#> + A entry.idx_k X (1, 16)
#> + A entry.idx_k X (1, 8)
#> + A entry.idx_k X (5, 14)
#> + A entry.idx_k X (supremum pseudo-record)
#> + A entry.idx_k X,GAP (2, 5)
