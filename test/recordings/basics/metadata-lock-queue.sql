#> Recorded on MySQL 9.7.4
-- An ALTER waits for an open reader, and later readers queue behind the ALTER.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
SELECT * FROM guest;
#> plan guest ALL
#> row ["1","ash"]
#> row ["3","birch"]
#> row ["6","cedar"]
-- session B
ALTER TABLE guest ADD COLUMN note VARCHAR(20);
#> waits
-- session C
SELECT id FROM guest;
#> plan guest index PRIMARY (Using index)
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> C resumes: ok
#> row ["1"]
#> row ["3"]
#> row ["6"]
