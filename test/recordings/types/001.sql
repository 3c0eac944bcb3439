#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-05-17',1),(2,'2025-03-10',2),(3,'2025-02-10',4),(4,'2025-05-17',4),(5,'2025-01-17',4),(6,'2025-02-17',0),(7,'2025-02-10',0),(8,'2025-03-03',0),(9,'2025-01-24',3),(10,'2025-02-10',0),(11,'2025-03-10',3),(12,'2025-05-17',0),(13,'2025-01-17',4),(14,'2025-05-24',4),(15,'2025-05-24',3),(16,'2025-02-17',2);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = '2025-05-17' LOCK IN SHARE MODE;
#> plan entry ref idx_k
#> row ["1","2025-05-17","1"]
#> row ["4","2025-05-17","4"]
#> row ["12","2025-05-17","0"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (1)
#> + A entry.PRIMARY S,REC_NOT_GAP (12)
#> + A entry.PRIMARY S,REC_NOT_GAP (4)
#> + A entry.idx_k S (1036977, 1)
#> + A entry.idx_k S (1036977, 12)
#> + A entry.idx_k S (1036977, 4)
#> + A entry.idx_k S,GAP (1036984, 14)
