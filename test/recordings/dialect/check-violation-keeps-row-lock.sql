#> Recorded on MySQL 9.7.4
-- An update refused by a CHECK constraint keeps its row lock, and a refused insert takes none.
CREATE TABLE allowance (id INT NOT NULL PRIMARY KEY, days_left INT NOT NULL, CONSTRAINT not_overdrawn CHECK (days_left >= 0));
INSERT INTO allowance VALUES (1,20),(2,3),(3,0);

-- session A
BEGIN;
INSERT INTO allowance VALUES (4,-1);
#> error 3819
UPDATE allowance SET days_left = days_left - 5 WHERE id = 2;
#> plan allowance range PRIMARY (Using where)
#> error 3819
#> + A allowance IX
#> + A allowance.PRIMARY X,REC_NOT_GAP (2)
-- session B
BEGIN;
UPDATE allowance SET days_left = days_left - 1 WHERE id = 2;
#> plan allowance range PRIMARY (Using where)
#> waits
#> + B allowance IX
#> + B allowance.PRIMARY X,REC_NOT_GAP (2) WAITING
