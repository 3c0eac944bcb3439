#> Recorded on MySQL 9.7.4
-- Two inserts into one gap do not wait for each other; a reader makes the implicit lock explicit.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
INSERT INTO guest VALUES (4,'elm');
#> + A guest IX
-- session B
BEGIN;
INSERT INTO guest VALUES (5,'fir');
#> + B guest IX
-- session C
BEGIN;
SELECT * FROM guest WHERE id=4 FOR UPDATE;
#> plan (no matching row in const table)
#> waits
#> + A guest.PRIMARY X,REC_NOT_GAP (4)
#> + C guest IX
#> + C guest.PRIMARY X,REC_NOT_GAP (4) WAITING
