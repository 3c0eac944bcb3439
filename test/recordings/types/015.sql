#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-04-17',2),(2,'2025-02-24',0),(3,'2025-03-10',3),(4,'2025-04-10',1),(5,'2025-03-24',4),(6,'2025-05-03',2),(7,'2025-02-17',2),(8,'2025-04-24',3),(9,'2025-01-10',2),(10,'2025-04-17',3),(11,'2025-03-24',1),(12,'2025-01-10',3),(13,'2025-02-10',0),(14,'2025-02-24',4),(15,'2025-04-24',3),(16,'2025-02-03',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k >= '2025-03-24' AND k <= '2025-04-10' FOR SHARE;
#> plan entry range idx_k (Using index condition)
#> row ["5","2025-03-24","4"]
#> row ["11","2025-03-24","1"]
#> row ["4","2025-04-10","1"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (11)
#> + A entry.PRIMARY S,REC_NOT_GAP (4)
#> + A entry.PRIMARY S,REC_NOT_GAP (5)
#> + A entry.idx_k S,REC_NOT_GAP (1036920, 11)
#> + A entry.idx_k S,REC_NOT_GAP (1036920, 5)
#> + A entry.idx_k S,REC_NOT_GAP (1036938, 4)
