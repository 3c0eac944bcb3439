#> Recorded on MySQL 9.7.4
-- Gap locks never block each other, only inserts.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(4,'birch'),(6,'cedar');

-- session A
BEGIN;
UPDATE guest SET name='a' WHERE id=2;
#> plan guest range PRIMARY (Using where)
#> + A guest IX
#> + A guest.PRIMARY X,GAP (4)
-- session B
BEGIN;
SELECT * FROM guest WHERE id=3 FOR SHARE;
#> plan (no matching row in const table)
#> + B guest IS
#> + B guest.PRIMARY S,GAP (4)
-- session C
BEGIN;
DELETE FROM guest WHERE id=2;
#> plan guest range PRIMARY (Using where)
#> + C guest IX
#> + C guest.PRIMARY X,GAP (4)
-- session D
INSERT INTO guest VALUES (2,'elm');
#> waits
#> + D guest IX
#> + D guest.PRIMARY X,GAP,INSERT_INTENTION (4) WAITING
