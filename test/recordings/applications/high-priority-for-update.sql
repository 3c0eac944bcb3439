#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);

-- session A
BEGIN;
SELECT HIGH_PRIORITY SQL_NO_CACHE SQL_BUFFER_RESULT * FROM teams WHERE id < 3 FOR UPDATE;
#> plan teams range PRIMARY (Using where; Using temporary)
#> error 3569
ROLLBACK;
