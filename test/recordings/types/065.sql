#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-04-24',1),(2,'2025-02-10',2),(3,'2025-02-03',3),(4,'2025-04-10',1),(5,'2025-03-03',4),(6,'2025-01-10',2),(7,'2025-05-03',1),(8,'2025-03-17',3),(9,'2025-03-24',0),(10,'2025-02-03',1),(11,'2025-01-17',4),(12,'2025-04-10',3),(13,'2025-03-24',3),(14,'2025-04-10',0),(15,'2025-03-03',2),(16,'2025-04-17',0);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = '2025-01-17' FOR SHARE;
#> plan entry ref idx_k
#> row ["11","2025-01-17","4"]
#> + A entry IS
#> + A entry.GEN_CLUST_INDEX S,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k S (1036849, ROW_ID)
#> + A entry.idx_k S,GAP (1036867, ROW_ID)
