#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATE NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,'2025-04-17',2),(2,'2025-01-03',4),(3,'2025-03-24',1),(4,'2025-01-10',4),(5,'2025-01-17',3),(6,'2025-03-03',2),(7,'2025-03-10',2),(8,'2025-03-17',4),(9,'2025-04-03',4),(10,'2025-01-24',2),(11,'2025-02-24',2),(12,'2025-05-03',4),(13,'2025-02-03',1),(14,'2025-05-24',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k >= '2025-03-03' - INTERVAL 7 DAY AND k < '2025-03-04';
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X (1036899)
#> + A entry.PRIMARY X,GAP (1036906)
#> + A entry.PRIMARY X,REC_NOT_GAP (1036888)
