#> Recorded on MySQL 9.7.4
-- EXISTS in an UPDATE share-locks up to the first match; NOT EXISTS in an insert locks the gap it found empty.
CREATE TABLE course (id INT NOT NULL PRIMARY KEY, started TINYINT NOT NULL);
CREATE TABLE enrolment (course_id INT NOT NULL, pupil_id INT NOT NULL, paid TINYINT NOT NULL, PRIMARY KEY (course_id, pupil_id));
INSERT INTO course VALUES (1,0),(2,0),(3,0);
INSERT INTO enrolment VALUES (1,5,1),(2,4,0),(2,6,1),(2,9,1),(3,2,0),(3,8,1);

-- session A
BEGIN;
UPDATE course c SET c.started = 1 WHERE c.id = 2 AND EXISTS (SELECT 1 FROM enrolment e WHERE e.course_id = c.id AND e.paid = 1);
#> plan c const PRIMARY
#> plan e ref PRIMARY (Using where; FirstMatch(c))
#> + A course IX
#> + A course.PRIMARY X,REC_NOT_GAP (2)
#> + A enrolment IS
#> + A enrolment.PRIMARY S (2, 4)
#> + A enrolment.PRIMARY S (2, 6)
INSERT INTO enrolment (course_id, pupil_id, paid) SELECT 3, 5, 0 FROM DUAL WHERE NOT EXISTS (SELECT 1 FROM enrolment WHERE course_id = 3 AND pupil_id = 5);
#> plan enrolment ALL
#> plan (no matching row in const table)
#> + A enrolment IX
#> + A enrolment.PRIMARY S,GAP (3, 5)
#> + A enrolment.PRIMARY S,GAP (3, 8)
