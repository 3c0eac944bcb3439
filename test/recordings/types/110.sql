#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,-15,1),(2,40,4),(3,-10,3),(4,45,4),(5,15,0),(6,-25,4),(7,-35,3),(8,35,0),(9,-5,4),(10,-40,1),(11,5,2),(12,-30,0),(13,30,1),(14,25,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = -25;
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
#> + A entry.uk_k X,REC_NOT_GAP (-25, 6)
