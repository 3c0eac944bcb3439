#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-02-10',2),(2,'2025-01-24',2),(3,'2025-01-10',0),(4,'2025-01-03',2),(5,'2025-03-10',0),(6,'2025-04-24',4),(7,'2025-03-17',3),(8,'2025-04-24',4),(9,'2025-01-24',0),(10,'2025-01-03',0),(11,'2025-05-03',4),(12,'2025-04-24',4),(13,'2025-03-17',3),(14,'2025-02-24',2),(15,'2025-02-10',0),(16,'2025-02-24',4);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = '2025-02-24';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.PRIMARY X,REC_NOT_GAP (16)
#> + A entry.idx_k X (1036888, 14)
#> + A entry.idx_k X (1036888, 16)
#> + A entry.idx_k X,GAP (1036906, 5)
