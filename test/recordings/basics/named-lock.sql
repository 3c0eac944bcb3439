#> Recorded on MySQL 9.7.4
-- A named lock outlives COMMIT and belongs to its connection.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
SELECT GET_LOCK('batch', 0);
#> row ["1"]
COMMIT;
-- session B
SELECT GET_LOCK('batch', 0);
#> row ["0"]
SELECT RELEASE_LOCK('batch');
#> row ["0"]
SELECT GET_LOCK('batch', 100);
#> waits
-- session A
SELECT RELEASE_LOCK('batch');
#> row ["1"]
#> B resumes: ok
#> row ["1"]
