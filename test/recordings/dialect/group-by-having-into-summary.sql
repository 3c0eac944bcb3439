#> Recorded on MySQL 9.7.4
-- A roll-up share-locks every source row in its range, including the groups that HAVING drops.
CREATE TABLE sale (id INT NOT NULL PRIMARY KEY, shop_id INT NOT NULL, cents INT NOT NULL);
CREATE TABLE shop_total (shop_id INT NOT NULL PRIMARY KEY, sales INT NOT NULL, cents INT NOT NULL);
INSERT INTO sale VALUES (1,1,100),(2,2,50),(3,1,70),(4,3,20),(5,1,30),(6,2,90),(7,2,10),(8,3,60),(9,1,5);

-- session A
BEGIN;
INSERT INTO shop_total (shop_id, sales, cents) SELECT shop_id, COUNT(*), SUM(cents) FROM sale WHERE id BETWEEN 3 AND 7 GROUP BY shop_id HAVING COUNT(*) > 1;
#> plan shop_total ALL
#> plan sale range PRIMARY (Using where; Using temporary)
#> + A sale IS
#> + A sale.PRIMARY S (4)
#> + A sale.PRIMARY S (5)
#> + A sale.PRIMARY S (6)
#> + A sale.PRIMARY S (7)
#> + A sale.PRIMARY S,REC_NOT_GAP (3)
#> + A shop_total IX
SELECT * FROM shop_total;
#> plan shop_total ALL
#> row ["1","2","100"]
#> row ["2","2","100"]
-- session B
BEGIN;
UPDATE sale SET cents = 6 WHERE id = 9;
#> plan sale range PRIMARY (Using where)
#> + B sale IX
#> + B sale.PRIMARY X,REC_NOT_GAP (9)
UPDATE sale SET cents = 25 WHERE id = 4;
#> plan sale range PRIMARY (Using where)
#> waits
#> + B sale.PRIMARY X,REC_NOT_GAP (4) WAITING
