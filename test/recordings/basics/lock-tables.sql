#> Recorded on MySQL 9.7.4
-- LOCK TABLES waits for an open writer, then keeps readers out.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
UPDATE guest SET name='a' WHERE id=1;
#> plan guest range PRIMARY (Using where)
#> + A guest IX
#> + A guest.PRIMARY X,REC_NOT_GAP (1)
-- session B
SET autocommit=0;
LOCK TABLES guest WRITE;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A guest IX
#> - A guest.PRIMARY X,REC_NOT_GAP (1)
#> + B guest X
SELECT * FROM guest;
#> plan guest ALL
#> waits
-- session B
UNLOCK TABLES;
#> A resumes: ok
#> row ["1","a"]
#> row ["3","birch"]
#> row ["6","cedar"]
#> - B guest X
