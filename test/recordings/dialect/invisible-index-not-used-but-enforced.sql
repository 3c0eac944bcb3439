#> Recorded on MySQL 9.7.4
-- An invisible unique index still rejects a duplicate, but a lookup on it scans the table.
CREATE TABLE badge (id INT NOT NULL PRIMARY KEY, code VARCHAR(8) NOT NULL, holder VARCHAR(10), UNIQUE KEY uq_code (code));
INSERT INTO badge VALUES (1,'K10','ann'),(2,'K20','bob'),(3,'K30','cat'),(4,'K40','dan');
ALTER TABLE badge ALTER INDEX uq_code INVISIBLE;

-- session A
BEGIN;
INSERT IGNORE INTO badge VALUES (5,'K20','eve');
#> + A badge IX
#> + A badge.PRIMARY X (supremum pseudo-record)
#> + A badge.uq_code S ('K20', 2)
UPDATE badge SET holder = 'cas' WHERE code = 'K30';
#> plan badge index PRIMARY (Using where)
#> + A badge.PRIMARY X (1)
#> + A badge.PRIMARY X (2)
#> + A badge.PRIMARY X (3)
#> + A badge.PRIMARY X (4)
