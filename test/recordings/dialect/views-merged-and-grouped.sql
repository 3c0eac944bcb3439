#> Recorded on MySQL 9.7.4
-- Statements on a simple view lock the base table, but a locking read of a grouped view locks nothing.
CREATE TABLE employee (id INT NOT NULL PRIMARY KEY, dept_id INT NOT NULL, pay INT NOT NULL, left_on DATE NULL, KEY ix_dept (dept_id));
INSERT INTO employee VALUES (1,1,30,NULL),(2,2,40,NULL),(3,2,45,'2023-06-30'),(4,3,50,NULL),(5,4,35,NULL),(6,4,38,NULL),(7,5,60,NULL),(8,6,33,NULL);
CREATE VIEW current_staff AS SELECT id AS staff_id, dept_id, pay FROM employee WHERE left_on IS NULL;
CREATE VIEW dept_cost AS SELECT dept_id, SUM(pay) AS cost FROM employee GROUP BY dept_id;

-- session A
BEGIN;
SELECT cost FROM dept_cost WHERE dept_id = 4 FOR UPDATE;
#> plan <derived2> system
#> plan employee ref ix_dept
#> row ["73"]
SELECT * FROM current_staff WHERE staff_id = 7 FOR UPDATE;
#> plan employee const PRIMARY
#> row ["7","5","60"]
#> + A employee IX
#> + A employee.PRIMARY X,REC_NOT_GAP (7)
UPDATE current_staff SET pay = pay + 2 WHERE dept_id = 2;
#> plan employee range ix_dept (Using where)
#> + A employee.PRIMARY X,REC_NOT_GAP (2)
#> + A employee.PRIMARY X,REC_NOT_GAP (3)
#> + A employee.ix_dept X (2, 2)
#> + A employee.ix_dept X (2, 3)
#> + A employee.ix_dept X,GAP (3, 4)
