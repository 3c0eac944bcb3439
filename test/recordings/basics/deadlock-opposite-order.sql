#> Recorded on MySQL 9.7.4
-- Two rows updated in opposite orders.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
UPDATE guest SET name='a' WHERE id=1;
#> plan guest range PRIMARY (Using where)
#> + A guest IX
#> + A guest.PRIMARY X,REC_NOT_GAP (1)
-- session B
BEGIN;
UPDATE guest SET name='b' WHERE id=3;
#> plan guest range PRIMARY (Using where)
#> + B guest IX
#> + B guest.PRIMARY X,REC_NOT_GAP (3)
-- session A
UPDATE guest SET name='a' WHERE id=3;
#> plan guest range PRIMARY (Using where)
#> waits
#> + A guest.PRIMARY X,REC_NOT_GAP (3) WAITING
-- session B
UPDATE guest SET name='b' WHERE id=1;
#> plan guest range PRIMARY (Using where)
#> deadlock
#> A resumes: ok
#> - A guest.PRIMARY X,REC_NOT_GAP (3) WAITING
#> - B guest IX
#> - B guest.PRIMARY X,REC_NOT_GAP (3)
#> + A guest.PRIMARY X,REC_NOT_GAP (3)
