#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'2025-02-24',0),(2,'2025-02-17',4),(3,'2025-05-10',4),(4,'2025-03-03',0),(5,'2025-02-10',0),(6,'2025-03-17',4),(7,'2025-03-24',1),(8,'2025-01-24',2),(9,'2025-01-10',1),(10,'2025-05-24',2),(11,'2025-01-17',0),(12,'2025-04-24',2),(13,'2025-05-17',4),(14,'2025-05-03',4);

-- session A
BEGIN;
DELETE FROM entry WHERE k = '2025-03-10';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.uk_k X,GAP (1036913)
