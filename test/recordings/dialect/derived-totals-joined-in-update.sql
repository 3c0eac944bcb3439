#> Recorded on MySQL 9.7.4
-- An UPDATE joined to a grouped derived table share-locks the rows that it sums.
CREATE TABLE basket (id INT NOT NULL PRIMARY KEY, total INT NOT NULL);
CREATE TABLE basket_line (basket_id INT NOT NULL, line_no INT NOT NULL, cents INT NOT NULL, PRIMARY KEY (basket_id, line_no));
INSERT INTO basket VALUES (1,0),(2,0),(3,0),(4,0),(5,0),(6,0);
INSERT INTO basket_line VALUES (1,1,10),(2,1,20),(2,2,25),(3,1,30),(4,1,5),(4,2,5),(5,1,60),(6,1,70);

-- session A
BEGIN;
UPDATE basket b JOIN (SELECT basket_id, SUM(cents) AS cents FROM basket_line WHERE basket_id = 2 GROUP BY basket_id) AS t ON t.basket_id = b.id SET b.total = t.cents WHERE b.id = 2;
#> plan <derived2> system
#> plan b const PRIMARY
#> plan basket_line ref PRIMARY
#> + A basket IX
#> + A basket.PRIMARY X,REC_NOT_GAP (2)
#> + A basket_line IS
#> + A basket_line.PRIMARY S (2, 1)
#> + A basket_line.PRIMARY S (2, 2)
#> + A basket_line.PRIMARY S,GAP (3, 1)
SELECT d.total FROM (SELECT id, total FROM basket WHERE id = 5 FOR UPDATE) AS d;
#> plan basket const PRIMARY
#> row ["0"]
#> + A basket.PRIMARY X,REC_NOT_GAP (5)
SELECT total FROM basket WHERE id = 2;
#> plan basket const PRIMARY
#> row ["45"]
