#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'sent',1),(2,'held',3),(3,'sent',3),(4,'new',1),(5,'done',3),(6,'held',3),(7,'held',3),(8,'paid',0),(9,'held',2),(10,'done',3),(11,'held',3),(12,'done',1),(13,'paid',4),(14,'paid',0),(15,'done',2),(16,'paid',1);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 'held' FOR SHARE;
#> plan entry ref idx_k (Using index condition)
#> row ["2","held","3"]
#> row ["6","held","3"]
#> row ["7","held","3"]
#> row ["9","held","2"]
#> row ["11","held","3"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (11)
#> + A entry.PRIMARY S,REC_NOT_GAP (2)
#> + A entry.PRIMARY S,REC_NOT_GAP (6)
#> + A entry.PRIMARY S,REC_NOT_GAP (7)
#> + A entry.PRIMARY S,REC_NOT_GAP (9)
#> + A entry.idx_k S (3, 11)
#> + A entry.idx_k S (3, 2)
#> + A entry.idx_k S (3, 6)
#> + A entry.idx_k S (3, 7)
#> + A entry.idx_k S (3, 9)
#> + A entry.idx_k S,GAP (4, 1)
