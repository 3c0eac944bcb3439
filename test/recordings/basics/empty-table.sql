#> Recorded on MySQL 9.7.4
-- In an empty table the one gap is the whole key space.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));

-- session A
BEGIN;
UPDATE guest SET name='x' WHERE id=5;
#> plan guest range PRIMARY (Using where)
#> + A guest IX
#> + A guest.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
INSERT INTO guest VALUES (1,'ash');
#> waits
#> + B guest IX
#> + B guest.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
