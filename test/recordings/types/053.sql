#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'new',2),(2,'paid',4),(3,'sent',4),(4,'sent',3),(5,'new',0),(6,'new',4),(7,'sent',1),(8,'paid',3),(9,'paid',3),(10,'sent',4),(11,'paid',1),(12,'held',3),(13,'sent',4),(14,'held',0),(15,'done',3),(16,'sent',3);

-- session A
BEGIN;
SELECT * FROM entry WHERE k IN ('new','done') LOCK IN SHARE MODE;
#> plan entry range idx_k (Using index condition)
#> row ["1","new","2"]
#> row ["5","new","0"]
#> row ["6","new","4"]
#> row ["15","done","3"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (1)
#> + A entry.PRIMARY S,REC_NOT_GAP (15)
#> + A entry.PRIMARY S,REC_NOT_GAP (5)
#> + A entry.PRIMARY S,REC_NOT_GAP (6)
#> + A entry.idx_k S (1, 1)
#> + A entry.idx_k S (1, 5)
#> + A entry.idx_k S (1, 6)
#> + A entry.idx_k S (5, 15)
#> + A entry.idx_k S (supremum pseudo-record)
#> + A entry.idx_k S,GAP (2, 2)
