#> Recorded on MySQL 9.7.4
-- The global read lock stops writes and lets reads through.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
FLUSH TABLES WITH READ LOCK;
-- session B
SELECT * FROM guest;
#> plan guest ALL
#> row ["1","ash"]
#> row ["3","birch"]
#> row ["6","cedar"]
INSERT INTO guest VALUES (2,'elm');
#> waits
-- session A
UNLOCK TABLES;
#> B resumes: ok
