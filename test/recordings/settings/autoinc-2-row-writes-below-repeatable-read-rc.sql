#> Recorded on MySQL 9.7.4
CREATE TABLE src (id INT PRIMARY KEY, n INT);
INSERT INTO src VALUES (1,1),(2,2),(3,3);
CREATE TABLE dst (id INT AUTO_INCREMENT PRIMARY KEY, n INT, UNIQUE KEY (n));
INSERT INTO dst VALUES (1,50),(2,60);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM src WHERE id = 1 FOR SHARE;
#> plan src const PRIMARY
#> row ["1","1"]
#> + A src IS
#> + A src.PRIMARY S,REC_NOT_GAP (1)
SELECT * FROM src WHERE id = 2 FOR UPDATE;
#> plan src const PRIMARY
#> row ["2","2"]
#> + A src IX
#> + A src.PRIMARY X,REC_NOT_GAP (2)
UPDATE src SET n = 0 WHERE id = 3;
#> plan src range PRIMARY (Using where)
#> + A src.PRIMARY X,REC_NOT_GAP (3)
INSERT INTO dst (n) SELECT n FROM src;
#> plan dst ALL
#> plan src ALL
#> + A dst IX
