#> Recorded on MySQL 9.7.4 innodb_autoinc_lock_mode=0 binlog_format=STATEMENT
CREATE TABLE dst (id INT AUTO_INCREMENT PRIMARY KEY, n INT, UNIQUE KEY (n));
INSERT INTO dst VALUES (1,50),(2,60);

-- session C
BEGIN;
SELECT * FROM dst WHERE n = 55 FOR UPDATE;
#> plan (no matching row in const table)
#> + C dst IX
#> + C dst.n X,GAP (60, 2)
-- session A
BEGIN;
INSERT INTO dst (n) VALUES (55), (56);
#> waits
#> + A dst AUTO_INC
#> + A dst IX
#> + A dst.n X,GAP,INSERT_INTENTION (60, 2) WAITING
-- session B
BEGIN;
INSERT INTO dst (n) VALUES (70);
#> waits
#> + B dst AUTO_INC WAITING
-- session D
BEGIN;
INSERT INTO dst VALUES (20, 80);
#> waits
#> + D dst AUTO_INC WAITING
#> + D dst IX
-- session C
INSERT INTO dst (n) VALUES (90);
#> deadlock
#> A resumes: ok
#> B resumes: deadlock
#> D resumes: ok
#> - A dst AUTO_INC
#> - A dst.n X,GAP,INSERT_INTENTION (60, 2) WAITING
#> - B dst AUTO_INC WAITING
#> - C dst IX
#> - C dst.n X,GAP (60, 2)
#> - D dst AUTO_INC WAITING
#> + A dst.n X,GAP,INSERT_INTENTION (60, 2)
