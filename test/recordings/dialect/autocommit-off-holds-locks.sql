#> Recorded on MySQL 9.7.4
-- With autocommit off a transaction starts by itself, again after COMMIT, and turning it on commits.
CREATE TABLE locker (id INT NOT NULL PRIMARY KEY, holder VARCHAR(10));
INSERT INTO locker VALUES (1,NULL),(2,NULL),(3,'joy'),(4,NULL);

-- session A
SET autocommit = 0;
UPDATE locker SET holder = 'kit' WHERE id = 1;
#> plan locker range PRIMARY (Using where)
#> + A locker IX
#> + A locker.PRIMARY X,REC_NOT_GAP (1)
COMMIT;
#> - A locker IX
#> - A locker.PRIMARY X,REC_NOT_GAP (1)
UPDATE locker SET holder = 'kit' WHERE id = 2;
#> plan locker range PRIMARY (Using where)
#> + A locker IX
#> + A locker.PRIMARY X,REC_NOT_GAP (2)
-- session B
SET @@session.autocommit = OFF;
SELECT holder FROM locker WHERE id = 2 FOR UPDATE;
#> plan locker const PRIMARY
#> waits
#> + B locker IX
#> + B locker.PRIMARY X,REC_NOT_GAP (2) WAITING
-- session A
SET autocommit = 1;
#> B resumes: ok
#> row ["kit"]
#> - A locker IX
#> - A locker.PRIMARY X,REC_NOT_GAP (2)
#> - B locker.PRIMARY X,REC_NOT_GAP (2) WAITING
#> + B locker.PRIMARY X,REC_NOT_GAP (2)
UPDATE locker SET holder = 'kit' WHERE id = 4;
#> plan locker range PRIMARY (Using where)
