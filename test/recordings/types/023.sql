#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,-20,0),(2,15,1),(3,-35,3),(4,55,2),(5,40,0),(6,-20,2),(7,-40,3),(8,-30,2),(9,40,3),(10,0,4),(11,0,4),(12,10,4),(13,20,2),(14,-20,3),(15,-20,2),(16,5,0);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = NULL FOR SHARE;
#> plan (no matching row in const table)
