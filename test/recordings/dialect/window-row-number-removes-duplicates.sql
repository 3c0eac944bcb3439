#> Recorded on MySQL 9.7.4
-- Duplicates are ranked with ROW_NUMBER in a derived table and deleted by key; a windowed read locks past its limit.
CREATE TABLE contact (id INT NOT NULL PRIMARY KEY, phone VARCHAR(12) NOT NULL, name VARCHAR(12));
INSERT INTO contact VALUES (1,'555-01','al'),(2,'555-02','bea'),(3,'555-01','al b'),(4,'555-03','cal'),(5,'555-04','dot'),(6,'555-02','bea c'),(7,'555-05','eli');

-- session A
BEGIN;
DELETE c FROM (SELECT id, ROW_NUMBER() OVER (PARTITION BY phone ORDER BY id) AS rn FROM contact) AS ranked
  STRAIGHT_JOIN contact c ON c.id = ranked.id WHERE ranked.rn > 1;
#> plan <derived2> ALL (Using where)
#> plan c eq_ref PRIMARY
#> plan contact ALL (Using filesort)
#> + A contact IS
#> + A contact IX
#> + A contact.PRIMARY S (1)
#> + A contact.PRIMARY S (2)
#> + A contact.PRIMARY S (3)
#> + A contact.PRIMARY S (4)
#> + A contact.PRIMARY S (5)
#> + A contact.PRIMARY S (6)
#> + A contact.PRIMARY S (7)
#> + A contact.PRIMARY S (supremum pseudo-record)
#> + A contact.PRIMARY X,REC_NOT_GAP (3)
#> + A contact.PRIMARY X,REC_NOT_GAP (6)
SELECT id, COUNT(*) OVER () AS remaining FROM contact WHERE id >= 4 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan contact range PRIMARY (Using where; Using index)
#> row ["4","3"]
#> + A contact.PRIMARY X (5)
#> + A contact.PRIMARY X (7)
#> + A contact.PRIMARY X (supremum pseudo-record)
#> + A contact.PRIMARY X,GAP (6)
#> + A contact.PRIMARY X,REC_NOT_GAP (4)
