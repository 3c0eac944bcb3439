#> Recorded on MySQL 9.7.4
-- A lookup that repeats the indexed expression uses the functional index and shows its values.
CREATE TABLE handle (id INT NOT NULL PRIMARY KEY, name VARCHAR(20) COLLATE utf8mb4_bin NOT NULL, karma INT NOT NULL, UNIQUE KEY uq_lower ((LOWER(name))));
INSERT INTO handle VALUES (1,'Zoe',1),(2,'adam',2),(3,'MiKa',3),(4,'Ravi',4),(5,'lena',5),(6,'Tess',6);

-- session A
BEGIN;
UPDATE handle SET karma = karma + 1 WHERE LOWER(name) = 'mika';
#> plan handle range uq_lower (Using where)
#> + A handle IX
#> + A handle.PRIMARY X,REC_NOT_GAP (3)
#> + A handle.uq_lower X,REC_NOT_GAP ('mika', 3)
SELECT id FROM handle WHERE LOWER(name) = 'sam' FOR UPDATE;
#> plan (no matching row in const table)
#> + A handle.uq_lower X,GAP ('tess', 6)
-- session B
BEGIN;
INSERT INTO handle VALUES (7,'SAM',0);
#> waits
#> + B handle IX
#> + B handle.uq_lower X,GAP,INSERT_INTENTION ('tess', 6) WAITING
