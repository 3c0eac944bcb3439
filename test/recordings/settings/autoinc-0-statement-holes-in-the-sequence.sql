#> Recorded on MySQL 9.7.4 innodb_autoinc_lock_mode=0 binlog_format=STATEMENT
CREATE TABLE src (id INT PRIMARY KEY, n INT);
INSERT INTO src VALUES (1,1),(2,2),(3,3);
CREATE TABLE dst (id INT AUTO_INCREMENT PRIMARY KEY, n INT, UNIQUE KEY (n));
INSERT INTO dst VALUES (1,50),(2,60);

-- session A
BEGIN;
INSERT IGNORE INTO dst (n) VALUES (50), (51), (60);
#> + A dst IX
#> + A dst.PRIMARY X (supremum pseudo-record)
#> + A dst.PRIMARY X,GAP (3)
#> + A dst.n S (50, 1)
#> + A dst.n S (60, 2)
INSERT INTO dst (n) VALUES (50) ON DUPLICATE KEY UPDATE n = 52;
#> + A dst.PRIMARY X,REC_NOT_GAP (1)
#> + A dst.n S,GAP (52, 1)
#> + A dst.n X (50, 1)
INSERT INTO dst VALUES (NULL, 1), (30, 2), (NULL, 3);
#> + A dst.PRIMARY X,GAP (30)
#> + A dst.PRIMARY X,GAP (31)
#> + A dst.PRIMARY X,GAP (4)
#> + A dst.n S,GAP (1, 4)
#> + A dst.n S,GAP (2, 30)
#> + A dst.n S,GAP (3, 31)
#> + A dst.n X,GAP (1, 4)
#> + A dst.n X,GAP (2, 30)
#> + A dst.n X,GAP (3, 31)
INSERT INTO dst (n) SELECT n + 10 FROM src LIMIT 2;
#> plan dst ALL
#> plan src ALL
#> + A dst.PRIMARY X,GAP (32)
#> + A dst.PRIMARY X,GAP (33)
#> + A dst.n S,GAP (11, 32)
#> + A dst.n S,GAP (12, 33)
#> + A dst.n X,GAP (11, 32)
#> + A dst.n X,GAP (12, 33)
#> + A src IS
#> + A src.PRIMARY S (1)
#> + A src.PRIMARY S (2)
REPLACE INTO dst (n) VALUES (60);
#> + A dst.PRIMARY X,GAP (34)
#> + A dst.PRIMARY X,REC_NOT_GAP (2)
#> + A dst.n X (60, 2)
#> + A dst.n X (supremum pseudo-record)
#> + A dst.n X,GAP (60, 34)
SELECT * FROM dst;
#> plan dst index n (Using index)
#> row ["4","1"]
#> row ["30","2"]
#> row ["31","3"]
#> row ["32","11"]
#> row ["33","12"]
#> row ["3","51"]
#> row ["1","52"]
#> row ["34","60"]
