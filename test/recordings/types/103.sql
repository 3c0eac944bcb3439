#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,5,3),(2,40,0),(3,0,0),(4,30,4),(5,25,4),(6,10,4),(7,50,3),(8,-10,3),(9,-35,3),(10,-40,1),(11,55,3),(12,-25,4),(13,-20,4),(14,-30,4);

-- session A
BEGIN;
DELETE FROM entry WHERE k > 12.5 AND k < 22.5;
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,GAP (25)
