#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,-15,3),(2,10,2),(3,50,3),(4,-5,2),(5,-40,3),(6,15,4),(7,55,2),(8,25,0),(9,-30,0),(10,45,0),(11,-25,4),(12,-35,2),(13,0,3),(14,40,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k > 12.5 AND k < 22.5 FOR SHARE;
#> plan entry range PRIMARY (Using where)
#> row ["6","15","4"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (15)
