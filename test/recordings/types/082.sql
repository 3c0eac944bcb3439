#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,0.00,2),(2,18.00,0),(3,33.75,3),(4,24.75,0),(5,-9.00,0),(6,11.25,4),(7,4.50,4),(8,-6.75,2),(9,29.25,2),(10,27.00,4),(11,6.75,3),(12,31.50,2),(13,13.50,4),(14,-2.25,3);

-- session A
BEGIN;
SELECT * FROM entry WHERE k > 24.75 AND k < 29.25 FOR SHARE;
#> plan entry range PRIMARY (Using where)
#> row ["10","27.00","4"]
#> + A entry IS
#> + A entry.PRIMARY S (0x8000001B00)
#> + A entry.PRIMARY S,GAP (0x8000001D19)
