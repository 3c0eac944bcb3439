#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'2025-05-03',2),(2,'2025-05-17',2),(3,'2025-02-17',3),(4,'2025-01-24',1),(5,'2025-05-24',4),(6,'2025-04-17',3),(7,'2025-03-24',2),(8,'2025-02-10',1),(9,'2025-05-10',4),(10,'2025-01-03',0),(11,'2025-02-24',3),(12,'2025-04-03',4),(13,'2025-04-10',0),(14,'2025-01-10',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k >= '2025-03-03' - INTERVAL 7 DAY AND k < '2025-03-04';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (11)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.uk_k X (1036888, 11)
#> + A entry.uk_k X (1036920, 7)
