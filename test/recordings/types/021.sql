#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,-9.00,1),(2,4.50,3),(3,2.25,4),(4,33.75,0),(5,0.00,1),(6,31.50,1),(7,13.50,0),(8,24.75,0),(9,-6.75,3),(10,6.75,1),(11,27.00,3),(12,11.25,2),(13,-4.50,3),(14,22.50,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 9 FOR UPDATE;
#> plan (no matching row in const table)
#> + A entry IX
