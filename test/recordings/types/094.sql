#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DATETIME NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'2025-05-03 16:30:00',0),(2,'2025-01-10 11:30:00',1),(3,'2025-02-03 14:30:00',4),(4,'2025-03-17 10:30:00',1),(5,'2025-04-17 14:30:00',1),(6,'2025-02-10 15:30:00',4),(7,'2025-04-03 12:30:00',0),(8,'2025-01-03 10:30:00',0),(9,'2025-02-10 15:30:00',0),(10,'2025-01-17 12:30:00',2),(11,'2025-05-24 19:30:00',4),(12,'2025-04-10 13:30:00',4),(13,'2025-05-24 19:30:00',4),(14,'2025-03-03 18:30:00',4),(15,'2025-03-03 18:30:00',2),(16,'2025-03-24 11:30:00',1);

-- session A
BEGIN;
SELECT * FROM entry WHERE k > '2025-02-24 17:30:00' AND k < '2025-03-10 19:30:00' FOR SHARE;
#> plan entry range idx_k (Using index condition)
#> row ["14","2025-03-03 18:30:00","4"]
#> row ["15","2025-03-03 18:30:00","2"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (14)
#> + A entry.PRIMARY S,REC_NOT_GAP (15)
#> + A entry.idx_k S (0x99B6072780, 14)
#> + A entry.idx_k S (0x99B6072780, 15)
#> + A entry.idx_k S (0x99B622A780, 4)
