#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,30,1),(2,10,1),(3,20,1),(4,15,2),(5,-15,1),(6,-5,2),(7,-35,3),(8,40,0),(9,-30,2),(10,5,4),(11,35,0),(12,-25,1),(13,55,1),(14,-20,4);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = '15' FOR SHARE;
#> plan entry const PRIMARY
#> row ["4","15","2"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (15)
