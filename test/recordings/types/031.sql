#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k ENUM('new','paid','held','sent','done') NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'new',2),(2,'new',4),(3,'held',2),(4,'sent',1),(5,'sent',0),(6,'sent',0),(7,'new',0),(8,'new',2),(9,'new',3),(10,'held',2),(11,'held',2),(12,'new',2),(13,'held',0),(14,'held',0),(15,'held',0),(16,'held',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'paid' FOR UPDATE;
#> plan entry ref idx_k (Using index condition)
#> + A entry IX
