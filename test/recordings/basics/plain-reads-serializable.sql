#> Recorded on MySQL 9.7.4
-- What a plain read sees and locks under SERIALIZABLE.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","birch"]
#> row ["6","cedar"]
#> + A guest IS
#> + A guest.PRIMARY S (6)
#> + A guest.PRIMARY S (supremum pseudo-record)
#> + A guest.PRIMARY S,REC_NOT_GAP (3)
-- session B
BEGIN;
UPDATE guest SET name='new' WHERE id=3;
#> plan guest range PRIMARY (Using where)
#> waits
#> + B guest IX
#> + B guest.PRIMARY X,REC_NOT_GAP (3) WAITING
-- session A
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","birch"]
#> row ["6","cedar"]
-- session B
INSERT INTO guest VALUES (9,'elm');
#> waits
#> B resumes: timeout
#> - B guest.PRIMARY X,REC_NOT_GAP (3) WAITING
#> + B guest.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
COMMIT;
#> B resumes: timeout
#> - B guest IX
#> - B guest.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session A
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","birch"]
#> row ["6","cedar"]
SELECT * FROM guest WHERE id >= 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["3","birch"]
#> row ["6","cedar"]
#> + A guest IX
#> + A guest.PRIMARY X (6)
#> + A guest.PRIMARY X (supremum pseudo-record)
#> + A guest.PRIMARY X,REC_NOT_GAP (3)
