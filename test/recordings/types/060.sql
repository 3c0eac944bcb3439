#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,29.25,0),(2,-4.50,2),(3,2.25,1),(4,18.00,2),(5,33.75,0),(6,11.25,2),(7,15.75,2),(8,4.50,1),(9,31.50,3),(10,27.00,3),(11,-6.75,4),(12,-2.25,4),(13,22.50,1),(14,6.75,4);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 11.25 FOR SHARE;
#> plan entry const uk_k
#> row ["6","11.25","2"]
#> + A entry IS
#> + A entry.uk_k S,REC_NOT_GAP (0x8000000B19)
