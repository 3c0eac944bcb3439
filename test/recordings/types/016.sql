#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-05-10',2),(2,'2025-01-03',1),(3,'2025-04-03',3),(4,'2025-01-24',3),(5,'2025-04-17',2),(6,'2025-02-03',2),(7,'2025-03-17',0),(8,'2025-02-03',4),(9,'2025-04-17',4),(10,'2025-05-17',1),(11,'2025-04-17',4),(12,'2025-04-17',1),(13,'2025-03-03',3),(14,'2025-05-17',4),(15,'2025-01-10',3),(16,'2025-02-10',1);

-- session A
BEGIN;
DELETE FROM entry WHERE k = '2025-01-24';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k X (1036856, ROW_ID)
#> + A entry.idx_k X,GAP (1036867, ROW_ID)
