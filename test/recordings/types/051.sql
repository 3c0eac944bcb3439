#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,-35,1),(2,-5,1),(3,-40,3),(4,10,1),(5,30,4),(6,-25,1),(7,50,2),(8,40,4),(9,-20,3),(10,0,4),(11,5,1),(12,-15,2),(13,35,1),(14,15,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM entry WHERE k + 1 = 16 FOR UPDATE;
#> plan entry ALL (Using where)
#> row ["14","15","2"]
#> + A entry IX
#> + A entry.PRIMARY X (-15)
#> + A entry.PRIMARY X (-20)
#> + A entry.PRIMARY X (-25)
#> + A entry.PRIMARY X (-35)
#> + A entry.PRIMARY X (-40)
#> + A entry.PRIMARY X (-5)
#> + A entry.PRIMARY X (0)
#> + A entry.PRIMARY X (10)
#> + A entry.PRIMARY X (15)
#> + A entry.PRIMARY X (30)
#> + A entry.PRIMARY X (35)
#> + A entry.PRIMARY X (40)
#> + A entry.PRIMARY X (5)
#> + A entry.PRIMARY X (50)
#> + A entry.PRIMARY X (supremum pseudo-record)
