#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'held',1),(2,'sent',2),(3,'done',0),(4,'done',0),(5,'sent',4),(6,'paid',2),(7,'paid',3),(8,'sent',2),(9,'held',0),(10,'done',3),(11,'done',3),(12,'done',2),(13,'paid',3),(14,'sent',4),(15,'new',0),(16,'held',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k IN ('new','done');
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (10)
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
#> + A entry.PRIMARY X,REC_NOT_GAP (3)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.idx_k X,REC_NOT_GAP (1, 15)
#> + A entry.idx_k X,REC_NOT_GAP (5, 10)
#> + A entry.idx_k X,REC_NOT_GAP (5, 11)
#> + A entry.idx_k X,REC_NOT_GAP (5, 12)
#> + A entry.idx_k X,REC_NOT_GAP (5, 3)
#> + A entry.idx_k X,REC_NOT_GAP (5, 4)
