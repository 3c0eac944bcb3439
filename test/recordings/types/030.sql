#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,50,1),(2,45,2),(3,20,2),(4,30,0),(5,-40,2),(6,15,0),(7,-10,1),(8,-20,4),(9,40,0),(10,-15,0),(11,-5,1),(12,35,3),(13,0,4),(14,-35,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k >= -5 AND k <= 5 FOR UPDATE;
#> plan entry range uk_k (Using where)
#> row ["11","-5","1"]
#> row ["13","0","4"]
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP (-5)
#> + A entry.uk_k X,REC_NOT_GAP (0)
