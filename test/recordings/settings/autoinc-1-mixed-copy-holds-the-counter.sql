#> Recorded on MySQL 9.7.4 innodb_autoinc_lock_mode=1 binlog_format=MIXED
CREATE TABLE src (id INT PRIMARY KEY, n INT);
INSERT INTO src VALUES (1,1),(2,2),(3,3);
CREATE TABLE dst (id INT AUTO_INCREMENT PRIMARY KEY, n INT, UNIQUE KEY (n));
INSERT INTO dst VALUES (1,50),(2,60);

-- session C
BEGIN;
SELECT * FROM src WHERE id = 3 FOR UPDATE;
#> plan src const PRIMARY
#> row ["3","3"]
#> + C src IX
#> + C src.PRIMARY X,REC_NOT_GAP (3)
-- session A
BEGIN;
INSERT INTO dst (n) SELECT n FROM src;
#> plan dst ALL
#> plan src ALL
#> waits
#> + A dst AUTO_INC
#> + A dst IX
#> + A src IS
#> + A src.PRIMARY S (1)
#> + A src.PRIMARY S (2)
#> + A src.PRIMARY S (3) WAITING
-- session B
BEGIN;
INSERT INTO dst (n) VALUES (70);
#> waits
#> + B dst AUTO_INC WAITING
-- session C
COMMIT;
#> A resumes: ok
#> B resumes: ok
#> - A dst AUTO_INC
#> - A src.PRIMARY S (3) WAITING
#> - B dst AUTO_INC WAITING
#> - C src IX
#> - C src.PRIMARY X,REC_NOT_GAP (3)
#> + A src.PRIMARY S (3)
#> + A src.PRIMARY S (supremum pseudo-record)
#> + B dst IX
-- session B
SELECT * FROM dst WHERE n = 70;
#> plan (no matching row in const table)
#> row ["6","70"]
-- session A
SELECT * FROM dst;
#> plan dst index n (Using index)
#> row ["3","1"]
#> row ["4","2"]
#> row ["5","3"]
#> row ["1","50"]
#> row ["2","60"]
