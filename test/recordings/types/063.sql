#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-05-03',0),(2,'2025-05-03',0),(3,'2025-03-17',2),(4,'2025-05-03',3),(5,'2025-01-24',1),(6,'2025-04-17',4),(7,'2025-01-24',3),(8,'2025-01-03',3),(9,'2025-04-10',4),(10,'2025-05-24',4),(11,'2025-02-24',1),(12,'2025-03-10',4),(13,'2025-03-24',1),(14,'2025-05-17',0),(15,'2025-02-03',1),(16,'2025-02-10',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k >= '2025-03-03' - INTERVAL 7 DAY AND k < '2025-03-04';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k X (1036888, ROW_ID)
#> + A entry.idx_k X (1036906, ROW_ID)
