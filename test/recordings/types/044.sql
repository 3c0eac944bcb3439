#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'sent',2),(2,'held',4),(3,'done',2),(4,'done',0),(5,'sent',4),(6,'done',3),(7,'sent',2),(8,'done',4),(9,'sent',3),(10,'sent',4),(11,'new',4),(12,'held',0),(13,'new',3),(14,'done',1),(15,'paid',2),(16,'done',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'done' FOR SHARE;
#> plan entry ref idx_k (Using index condition)
#> row ["3","done","2"]
#> row ["4","done","0"]
#> row ["6","done","3"]
#> row ["8","done","4"]
#> row ["14","done","1"]
#> row ["16","done","0"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (14)
#> + A entry.PRIMARY S,REC_NOT_GAP (16)
#> + A entry.PRIMARY S,REC_NOT_GAP (3)
#> + A entry.PRIMARY S,REC_NOT_GAP (4)
#> + A entry.PRIMARY S,REC_NOT_GAP (6)
#> + A entry.PRIMARY S,REC_NOT_GAP (8)
#> + A entry.idx_k S,REC_NOT_GAP (5, 14)
#> + A entry.idx_k S,REC_NOT_GAP (5, 16)
#> + A entry.idx_k S,REC_NOT_GAP (5, 3)
#> + A entry.idx_k S,REC_NOT_GAP (5, 4)
#> + A entry.idx_k S,REC_NOT_GAP (5, 6)
#> + A entry.idx_k S,REC_NOT_GAP (5, 8)
