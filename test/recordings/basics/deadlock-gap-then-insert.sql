#> Recorded on MySQL 9.7.4
-- Both lock the same gap, then both insert into it.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
SELECT * FROM guest WHERE id=2 FOR UPDATE;
#> plan (no matching row in const table)
#> + A guest IX
#> + A guest.PRIMARY X,GAP (3)
DELETE FROM guest WHERE id=2;
#> plan guest range PRIMARY (Using where)
-- session B
BEGIN;
SELECT * FROM guest WHERE id=2 FOR UPDATE;
#> plan (no matching row in const table)
#> + B guest IX
#> + B guest.PRIMARY X,GAP (3)
DELETE FROM guest WHERE id=2;
#> plan guest range PRIMARY (Using where)
-- session A
INSERT INTO guest VALUES (2,'elm');
#> waits
#> + A guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
-- session B
INSERT INTO guest VALUES (2,'elm');
#> deadlock
#> A resumes: ok
#> - A guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
#> - B guest IX
#> - B guest.PRIMARY X,GAP (3)
#> + A guest.PRIMARY X,GAP (2)
#> + A guest.PRIMARY X,GAP,INSERT_INTENTION (3)
