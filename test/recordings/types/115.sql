#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,-2.25,3),(2,27.00,0),(3,18.00,4),(4,-6.75,3),(5,13.50,2),(6,-9.00,2),(7,-2.25,2),(8,6.75,0),(9,4.50,0),(10,-4.50,1),(11,20.25,0),(12,22.50,3),(13,33.75,3),(14,24.75,4),(15,22.50,0),(16,9.00,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 4.50 FOR UPDATE;
#> plan entry ref idx_k
#> row ["9","4.50","0"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (9)
#> + A entry.idx_k X,REC_NOT_GAP (0x8000000432, 9)
