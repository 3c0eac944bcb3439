#> Recorded on MySQL 9.7.4
-- Swapping tables with RENAME waits for open transactions on either.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');
CREATE TABLE guest_new LIKE guest;

-- session A
BEGIN;
INSERT INTO guest_new SELECT * FROM guest WHERE id >= 0 AND id < 5;
#> plan guest_new ALL
#> plan guest range PRIMARY (Using where)
#> + A guest IS
#> + A guest.PRIMARY S (1)
#> + A guest.PRIMARY S (3)
#> + A guest.PRIMARY S,GAP (6)
#> + A guest_new IX
-- session B
RENAME TABLE guest TO guest_old, guest_new TO guest;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A guest IS
#> - A guest.PRIMARY S (1)
#> - A guest.PRIMARY S (3)
#> - A guest.PRIMARY S,GAP (6)
#> - A guest_new IX
SELECT * FROM guest;
#> plan guest ALL
#> row ["1","ash"]
#> row ["3","birch"]
