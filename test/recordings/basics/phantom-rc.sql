#> Recorded on MySQL 9.7.4
-- READ COMMITTED takes no gap lock, so a phantom row appears.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM guest WHERE id BETWEEN 1 AND 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["1","ash"]
#> row ["3","birch"]
#> + A guest IX
#> + A guest.PRIMARY X,REC_NOT_GAP (1)
#> + A guest.PRIMARY X,REC_NOT_GAP (3)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO guest VALUES (2,'elm');
#> + B guest IX
COMMIT;
#> - B guest IX
-- session A
SELECT * FROM guest WHERE id BETWEEN 1 AND 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["1","ash"]
#> row ["2","elm"]
#> row ["3","birch"]
#> + A guest.PRIMARY X,REC_NOT_GAP (2)
