#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,0,0),(2,35,3),(3,-35,0),(4,-10,4),(5,-20,3),(6,5,4),(7,-25,4),(8,40,3),(9,25,4),(10,10,3),(11,20,2),(12,15,3),(13,-5,1),(14,-30,3);

-- session A
BEGIN;
DELETE FROM entry WHERE k = 10 + 5;
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
