#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);

-- session A
BEGIN;
SELECT @@transaction_isolation, @@session.transaction_read_only, @@autocommit;
#> row ["REPEATABLE-READ","0","1"]
ROLLBACK;
BEGIN;
SET NAMES utf8mb4 COLLATE utf8mb4_unicode_ci, @@SESSION.sql_mode = CONCAT(CONCAT(@@sql_mode, ',STRICT_ALL_TABLES'), ',NO_AUTO_VALUE_ON_ZERO'), @@SESSION.sql_auto_is_null = 0, @@SESSION.wait_timeout = 2147483;
UPDATE teams SET size = 1 WHERE id = 2;
#> plan teams range PRIMARY (Using where)
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SET time_zone = '+00:00';
SET SESSION innodb_lock_wait_timeout = 500, max_execution_time = 0;
SELECT /*+ MAX_EXECUTION_TIME(1000) */ * FROM teams WHERE id = 2 FOR UPDATE;
#> plan teams const PRIMARY
#> row ["2","blue","2"]
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
ROLLBACK;
BEGIN;
SET unique_checks = 0;
INSERT INTO users (email) VALUES ('bo@x.io');
#> error 1062
#> + A users IX
#> + A users.PRIMARY X (supremum pseudo-record)
#> + A users.uk_email S ('bo@x.io', 2)
SET unique_checks = 1;
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (supremum pseudo-record)
#> - A users.uk_email S ('bo@x.io', 2)
BEGIN;
SET sql_mode = '';
INSERT INTO teams (id) VALUES (6);
#> + A teams IX
SELECT * FROM teams WHERE id >= 6 FOR UPDATE;
#> plan teams range PRIMARY (Using where)
#> row ["6","","0"]
#> row ["8","void","0"]
#> + A teams.PRIMARY X (8)
#> + A teams.PRIMARY X (supremum pseudo-record)
#> + A teams.PRIMARY X,REC_NOT_GAP (6)
SET sql_mode = DEFAULT;
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X (8)
#> - A teams.PRIMARY X (supremum pseudo-record)
#> - A teams.PRIMARY X,REC_NOT_GAP (6)
BEGIN;
SELECT SLEEP(0) FROM teams WHERE id = 2 FOR UPDATE;
#> plan teams const PRIMARY (Using index)
#> row ["0"]
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
EXPLAIN UPDATE teams SET size = 1 WHERE id = 2;
ROLLBACK;
BEGIN;
SHOW WARNINGS;
ROLLBACK;
BEGIN;
SELECT 1 FROM DUAL FOR UPDATE;
#> plan (No tables used)
#> row ["1"]
ROLLBACK;
