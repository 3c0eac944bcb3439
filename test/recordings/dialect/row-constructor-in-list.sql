#> Recorded on MySQL 9.7.4
-- A list of composite keys, one of them missing, is locked and then partly deleted.
CREATE TABLE bin_stock (site_id INT NOT NULL, item_id INT NOT NULL, qty INT NOT NULL, PRIMARY KEY (site_id, item_id));
INSERT INTO bin_stock VALUES (1,10,5),(1,20,0),(1,30,8),(2,10,1),(2,30,4),(2,40,2),(3,10,0),(3,20,6),(3,50,7),(4,10,3);

-- session A
BEGIN;
SELECT * FROM bin_stock WHERE (site_id, item_id) IN ((3,20),(1,20),(2,20)) FOR UPDATE;
#> plan bin_stock range PRIMARY (Using where)
#> row ["1","20","0"]
#> row ["3","20","6"]
#> + A bin_stock IX
#> + A bin_stock.PRIMARY X,GAP (2, 30)
#> + A bin_stock.PRIMARY X,REC_NOT_GAP (1, 20)
#> + A bin_stock.PRIMARY X,REC_NOT_GAP (3, 20)
DELETE FROM bin_stock WHERE (site_id, item_id) IN ((1,20),(3,10)) AND qty = 0;
#> plan bin_stock range PRIMARY (Using where)
#> + A bin_stock.PRIMARY X,REC_NOT_GAP (3, 10)
-- session B
BEGIN;
UPDATE bin_stock SET qty = qty - 1 WHERE (site_id, item_id) = (2,30);
#> plan bin_stock range PRIMARY (Using where)
#> + B bin_stock IX
#> + B bin_stock.PRIMARY X,REC_NOT_GAP (2, 30)
INSERT INTO bin_stock VALUES (2,25,9);
#> waits
#> + B bin_stock.PRIMARY X,GAP,INSERT_INTENTION (2, 30) WAITING
