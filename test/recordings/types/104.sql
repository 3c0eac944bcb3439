#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,15.75,3),(2,27.00,2),(3,9.00,4),(4,13.50,0),(5,29.25,0),(6,0.00,2),(7,13.50,3),(8,0.00,2),(9,22.50,1),(10,22.50,2),(11,13.50,4),(12,2.25,4),(13,33.75,2),(14,11.25,0),(15,-4.50,4),(16,9.00,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 4.5;
#> plan entry range idx_k (Using where)
#> + A entry IX
