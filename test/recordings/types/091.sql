#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,31.50,2),(2,15.75,4),(3,0.00,3),(4,4.50,1),(5,33.75,0),(6,27.00,2),(7,11.25,2),(8,-6.75,2),(9,29.25,4),(10,18.00,3),(11,2.25,3),(12,22.50,4),(13,9.00,4),(14,6.75,2);

-- session A
BEGIN;
SELECT * FROM entry WHERE k >= 20.25 AND k < 24.75 LOCK IN SHARE MODE;
#> plan entry range uk_k (Using index condition)
#> row ["12","22.50","4"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (12)
#> + A entry.uk_k S (0x8000001632, 12)
#> + A entry.uk_k S (0x8000001B00, 6)
