#> Recorded on MySQL 9.7.4
-- What a plain read sees and locks under READ UNCOMMITTED.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","birch"]
#> row ["6","cedar"]
-- session B
BEGIN;
UPDATE guest SET name='new' WHERE id=3;
#> plan guest range PRIMARY (Using where)
#> + B guest IX
#> + B guest.PRIMARY X,REC_NOT_GAP (3)
-- session A
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","new"]
#> row ["6","cedar"]
-- session B
INSERT INTO guest VALUES (9,'elm');
COMMIT;
#> - B guest IX
#> - B guest.PRIMARY X,REC_NOT_GAP (3)
-- session A
SELECT * FROM guest WHERE id >= 3;
#> plan guest range PRIMARY (Using where)
#> row ["3","new"]
#> row ["6","cedar"]
#> row ["9","elm"]
SELECT * FROM guest WHERE id >= 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["3","new"]
#> row ["6","cedar"]
#> row ["9","elm"]
#> + A guest IX
#> + A guest.PRIMARY X,REC_NOT_GAP (3)
#> + A guest.PRIMARY X,REC_NOT_GAP (6)
#> + A guest.PRIMARY X,REC_NOT_GAP (9)
