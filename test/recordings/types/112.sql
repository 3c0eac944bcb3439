#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'2025-02-10',1),(2,'2025-03-17',3),(3,'2025-04-03',2),(4,'2025-02-03',0),(5,'2025-05-24',4),(6,'2025-05-03',0),(7,'2025-01-17',3),(8,'2025-04-24',4),(9,'2025-03-03',0),(10,'2025-02-17',0),(11,'2025-04-17',1),(12,'2025-02-24',2),(13,'2025-05-17',3),(14,'2025-05-10',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = '2025-01-10';
#> plan entry range uk_k (Using where)
#> + A entry IX
