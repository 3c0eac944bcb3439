#> Recorded on MySQL 9.7.4
-- A lookup without the partition key locks a gap in every HASH partition; one with it touches a single partition.
CREATE TABLE click (id INT NOT NULL, site_id INT NOT NULL, visitor INT NOT NULL, n INT, PRIMARY KEY (id, site_id), KEY ix_visitor (visitor)) PARTITION BY HASH (site_id) PARTITIONS 3;
INSERT INTO click VALUES (1,3,10,1),(2,1,10,1),(3,2,15,1),(4,1,20,1),(5,3,30,1),(6,2,35,1),(7,1,40,1),(8,2,50,1),(9,3,60,1),(10,1,70,1),(11,2,80,1),(12,3,90,1);

-- session A
BEGIN;
SELECT id, n FROM click WHERE visitor = 20 FOR UPDATE;
#> plan click ref ix_visitor
#> row ["4","1"]
#> + A click IX
#> + A click.PRIMARY X,REC_NOT_GAP (4, 1)
#> + A click.ix_visitor X (20, 4, 1)
#> + A click.ix_visitor X,GAP (30, 5, 3)
#> + A click.ix_visitor X,GAP (35, 6, 2)
#> + A click.ix_visitor X,GAP (40, 7, 1)
UPDATE click SET n = n + 1 WHERE id = 9 AND site_id = 1;
#> plan click range PRIMARY (Using where)
#> + A click.PRIMARY X,GAP (10, 1)
