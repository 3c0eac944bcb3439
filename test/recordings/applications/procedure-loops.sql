#> Recorded on MySQL 9.7.4
CREATE TABLE job (id INT PRIMARY KEY, tag VARCHAR(10), n INT, KEY by_tag (tag));
INSERT INTO job VALUES (1,'1',0),(2,'2',0),(3,'3',0),(4,'4',0),(5,'5',0),(6,'6',0),(7,'7',0),(8,'8',0);
DELIMITER //
CREATE PROCEDURE bump(k INT) BEGIN WHILE k > 0 DO UPDATE job SET n = n + k WHERE id = k; SET k = k - 1; END WHILE; END//
CREATE PROCEDURE retype() BEGIN DECLARE k INT DEFAULT 2; SET @v = 1.5; WHILE k > 0 DO UPDATE job SET tag = CONCAT(tag, @v) WHERE id = 8; SET k = k - 1, @v = 'x'; END WHILE; END//
CREATE PROCEDURE remake() BEGIN DECLARE k INT DEFAULT 2; WHILE k > 0 DO DROP TEMPORARY TABLE IF EXISTS pick; CREATE TEMPORARY TABLE pick (id INT PRIMARY KEY); INSERT INTO pick VALUES (4 + k); UPDATE job SET n = n + 10 WHERE id = (SELECT MAX(id) FROM pick); SET k = k - 1; END WHILE; END//
DELIMITER ;

-- session A
BEGIN;
CALL bump(3);
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (2)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
CALL retype();
#> + A job.PRIMARY X,REC_NOT_GAP (8)
CALL remake();
#> + A job.PRIMARY X,REC_NOT_GAP (5)
#> + A job.PRIMARY X,REC_NOT_GAP (6)
SELECT * FROM job;
#> plan job ALL
#> row ["1","1","1"]
#> row ["2","2","2"]
#> row ["3","3","3"]
#> row ["4","4","0"]
#> row ["5","5","10"]
#> row ["6","6","10"]
#> row ["7","7","0"]
#> row ["8","81.5x","0"]
