#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-02-03',0),(2,'2025-05-03',3),(3,'2025-05-24',3),(4,'2025-01-24',4),(5,'2025-04-17',3),(6,'2025-03-24',3),(7,'2025-03-17',0),(8,'2025-01-24',1),(9,'2025-01-03',0),(10,'2025-02-10',0),(11,'2025-04-03',2),(12,'2025-02-03',1),(13,'2025-02-10',1),(14,'2025-02-10',1),(15,'2025-04-17',1),(16,'2025-01-03',0);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = '2025-04-24' FOR SHARE;
#> plan entry ref idx_k
#> + A entry IS
#> + A entry.idx_k S,GAP (1036963, 2)
