#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);
CREATE TABLE stock (sku CHAR(4) PRIMARY KEY, qty INT UNSIGNED NOT NULL, reserved INT NOT NULL DEFAULT 0);
INSERT INTO stock VALUES ('A1',10,0),('B2',2,1),('C3',0,0),('D4',7,2),('F6',1,0);
CREATE TABLE totals (user_id BIGINT PRIMARY KEY, n INT NOT NULL, amount DECIMAL(12,2) NOT NULL DEFAULT 0);
INSERT INTO totals VALUES (1,1,1),(7,1,1),(12,0,0);

-- session A
BEGIN;
UPDATE users SET points = 1 WHERE id = 'abc';
#> error 1292
ROLLBACK;
BEGIN;
UPDATE users SET points = 1 WHERE id = '4x';
#> error 1292
ROLLBACK;
BEGIN;
UPDATE users SET points = 1 WHERE email = 0;
#> plan users index PRIMARY (Using where)
#> error 1292
#> + A users IX
#> + A users.PRIMARY X (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
BEGIN;
DELETE FROM users WHERE email = 12;
#> plan users ALL (Using where)
#> error 1292
#> + A users IX
#> + A users.PRIMARY X (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
BEGIN;
UPDATE IGNORE users SET points = 1 WHERE email = 0;
#> plan users index PRIMARY (Using where)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE users SET points = 1 WHERE id IN ('4,7');
#> error 1292
ROLLBACK;
BEGIN;
UPDATE users SET points = points / 0 WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1365
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET team_id = 1 / 0 WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1365
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET team_id = 5 % 0 WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1365
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET points = name + 1 WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1292
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET points = CAST(name AS SIGNED) WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1292
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET points = 1 WHERE created_at < 'soon';
#> error 1292
ROLLBACK;
BEGIN;
UPDATE users SET points = 1 WHERE deleted_at = '0000-00-00 00:00:00';
#> error 1292
ROLLBACK;
BEGIN;
UPDATE users SET deleted_at = STR_TO_DATE('x', '%Y') WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1411
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET deleted_at = '2024-02-30' WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1292
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET status = 'gone' WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1265
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET email = NULL WHERE id = 4;
#> plan users range PRIMARY (Using where)
#> error 1048
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
UPDATE users SET name = REPEAT('x', 50) WHERE team_id = 2;
#> plan users range ix_team (Using where)
#> error 1406
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team X (2, 4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team X (2, 4)
BEGIN;
UPDATE stock SET qty = qty - 5 WHERE sku IN ('A1', 'B2', 'D4');
#> plan stock range PRIMARY (Using where)
#> error 1690
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
ROLLBACK;
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
BEGIN;
UPDATE stock SET qty = qty - 5 WHERE sku = 'B2' AND qty - 5 >= 0;
#> plan stock range PRIMARY (Using where)
#> error 1690
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
ROLLBACK;
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
BEGIN;
UPDATE stock SET qty = GREATEST(CAST(qty AS SIGNED) - 5, 0) WHERE sku = 'B2';
#> plan stock range PRIMARY (Using where)
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
ROLLBACK;
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
BEGIN;
INSERT INTO totals SELECT id, 1, 0 FROM users WHERE email = 0;
#> plan totals ALL
#> plan users index uk_email (Using where; Using index)
#> error 1292
#> + A users IS
#> + A users.uk_email S ('al@x.io', 1)
ROLLBACK;
#> - A users IS
#> - A users.uk_email S ('al@x.io', 1)
BEGIN;
INSERT INTO teams (id) VALUES (6);
#> error 1364
ROLLBACK;
BEGIN;
INSERT INTO teams VALUES (6, 'a', 1), (7, NULL, 1);
#> error 1048
#> + A teams IX
#> + A teams.PRIMARY X,GAP (8)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,GAP (8)
BEGIN;
INSERT INTO teams VALUES (6, 'a', 1), (7, 'b', 'many');
#> error 1366
#> + A teams IX
#> + A teams.PRIMARY X,GAP (8)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,GAP (8)
BEGIN;
INSERT IGNORE INTO teams VALUES (6, NULL, 'many');
#> + A teams IX
SELECT * FROM teams WHERE id = 6;
#> plan (no matching row in const table)
#> row ["6","","0"]
ROLLBACK;
#> - A teams IX
BEGIN;
SET sql_safe_updates = 1;
UPDATE users SET points = 0 WHERE name = 'Al';
#> plan users index PRIMARY (Using where)
#> error 1175
ROLLBACK;
BEGIN;
DELETE FROM teams;
#> plan teams ALL
#> error 1175
ROLLBACK;
BEGIN;
UPDATE users SET points = 0 WHERE name = 'Al' LIMIT 1;
#> plan users index PRIMARY (Using where)
#> + A users IX
#> + A users.PRIMARY X (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
BEGIN;
UPDATE users SET points = 0 WHERE id > 0;
#> plan users range PRIMARY (Using where)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE users u JOIN teams t ON t.size = u.points SET u.points = 0;
#> plan t ALL
#> plan u ALL (Using where)
#> error 1175
ROLLBACK;
BEGIN;
DELETE FROM teams LIMIT 1;
#> plan teams ALL
#> + A teams IX
#> + A teams.PRIMARY X (1)
SET sql_safe_updates = 0;
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X (1)
