#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'new',2),(2,'held',2),(3,'done',3),(4,'new',4),(5,'sent',1),(6,'new',1),(7,'held',3),(8,'sent',0),(9,'held',0),(10,'held',0),(11,'new',3),(12,'new',4),(13,'new',0),(14,'done',2),(15,'sent',1),(16,'sent',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k IN ('new','done');
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.PRIMARY X,REC_NOT_GAP (13)
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.PRIMARY X,REC_NOT_GAP (3)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
#> + A entry.idx_k X,REC_NOT_GAP (1, 1)
#> + A entry.idx_k X,REC_NOT_GAP (1, 11)
#> + A entry.idx_k X,REC_NOT_GAP (1, 12)
#> + A entry.idx_k X,REC_NOT_GAP (1, 13)
#> + A entry.idx_k X,REC_NOT_GAP (1, 4)
#> + A entry.idx_k X,REC_NOT_GAP (1, 6)
#> + A entry.idx_k X,REC_NOT_GAP (5, 14)
#> + A entry.idx_k X,REC_NOT_GAP (5, 3)
