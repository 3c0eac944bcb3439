#> Recorded on MySQL 9.7.4
-- Shared locks coexist; an exclusive request queues behind them; a plain read never waits.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
SELECT * FROM guest WHERE id=3 FOR SHARE;
#> plan guest const PRIMARY
#> row ["3","birch"]
#> + A guest IS
#> + A guest.PRIMARY S,REC_NOT_GAP (3)
-- session B
BEGIN;
SELECT * FROM guest WHERE id=3 LOCK IN SHARE MODE;
#> plan guest const PRIMARY
#> row ["3","birch"]
#> + B guest IS
#> + B guest.PRIMARY S,REC_NOT_GAP (3)
-- session C
BEGIN;
UPDATE guest SET name='c' WHERE id=3;
#> plan guest range PRIMARY (Using where)
#> waits
#> + C guest IX
#> + C guest.PRIMARY X,REC_NOT_GAP (3) WAITING
-- session D
SELECT * FROM guest WHERE id=3;
#> plan guest const PRIMARY
#> row ["3","birch"]
-- session A
COMMIT;
#> - A guest IS
#> - A guest.PRIMARY S,REC_NOT_GAP (3)
-- session B
COMMIT;
#> C resumes: ok
#> - B guest IS
#> - B guest.PRIMARY S,REC_NOT_GAP (3)
#> - C guest.PRIMARY X,REC_NOT_GAP (3) WAITING
#> + C guest.PRIMARY X,REC_NOT_GAP (3)
