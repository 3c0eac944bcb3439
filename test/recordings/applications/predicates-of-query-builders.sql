#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);

-- session A
BEGIN;
SELECT * FROM users WHERE 1 = 0 FOR UPDATE;
#> plan (Impossible WHERE)
ROLLBACK;
BEGIN;
SELECT * FROM users WHERE id IN (NULL) FOR UPDATE;
#> plan (no matching row in const table)
ROLLBACK;
BEGIN;
SELECT * FROM users WHERE id IN (NULL) AND (1 != 1) OR id = 4 FOR UPDATE;
#> plan users const PRIMARY
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT * FROM users WHERE id IN (SELECT 1 FROM (SELECT 1) AS _empty_set WHERE 1!=1) FOR UPDATE;
#> plan (Impossible WHERE)
ROLLBACK;
BEGIN;
SELECT * FROM users WHERE (NULL IS NULL OR team_id = NULL) AND (2 IS NULL OR id = 2) FOR UPDATE;
#> plan users const PRIMARY
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SELECT * FROM users WHERE team_id = COALESCE(NULL, team_id) AND id > 9 FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT * FROM users WHERE email LIKE BINARY 'bo%' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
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
SELECT * FROM users WHERE email = BINARY 'bo@x.io' FOR UPDATE;
#> plan users range uk_email (Using index condition)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE BINARY email = 'bo@x.io' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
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
SELECT * FROM users WHERE email = 'bo@x.io' COLLATE utf8mb4_bin FOR UPDATE;
#> plan users range uk_email (Using index condition)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email COLLATE utf8mb4_bin = 'bo@x.io' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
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
SELECT * FROM users WHERE email = _utf8mb4'bo@x.io' FOR UPDATE;
#> plan users const uk_email
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email = N'bo@x.io' FOR UPDATE;
#> plan users const uk_email
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email = _binary'bo@x.io' FOR UPDATE;
#> plan users const uk_email
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email = CONVERT('bo@x.io' USING latin1) FOR UPDATE;
#> plan users const uk_email
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email LIKE 'b!%%' ESCAPE '!' FOR UPDATE;
#> plan users range uk_email (Using index condition)
#> + A users IX
#> + A users.uk_email X ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.uk_email X ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email LIKE 'bo@x.io' ESCAPE '' FOR UPDATE;
#> plan users range uk_email (Using index condition)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT * FROM users WHERE email REGEXP '^b' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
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
SELECT * FROM users WHERE id LIKE '1%' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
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
SELECT * FROM users WHERE created_at LIKE '2024-02%' FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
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
SELECT * FROM users WHERE created_at BETWEEN '2024-02-01 00:00:00' AND '2024-02-29 23:59:59.999999' FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.ix_created X (0x99B2820000000000, 4)
#> + A users.ix_created X (0x99B2960000000000, 5)
#> + A users.ix_created X (0x99B2C40000000000, 7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.ix_created X (0x99B2820000000000, 4)
#> - A users.ix_created X (0x99B2960000000000, 5)
#> - A users.ix_created X (0x99B2C40000000000, 7)
BEGIN;
SELECT * FROM users WHERE created_at >= TIMESTAMP '2024-04-01 00:00:00' FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.ix_created X (0x99B3020000000000, 12)
#> + A users.ix_created X (0x99B3240000000000, 13)
#> + A users.ix_created X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.ix_created X (0x99B3020000000000, 12)
#> - A users.ix_created X (0x99B3240000000000, 13)
#> - A users.ix_created X (supremum pseudo-record)
BEGIN;
SELECT * FROM users WHERE created_at < {ts '2024-01-07 00:00:00'} FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.ix_created X (0x99B24A0000000000, 1)
#> + A users.ix_created X (0x99B2520000000000, 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.ix_created X (0x99B24A0000000000, 1)
#> - A users.ix_created X (0x99B2520000000000, 2)
BEGIN;
SELECT * FROM users WHERE created_at > '2024-04-01T10:00:00Z' FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.ix_created X (0x99B3240000000000, 13)
#> + A users.ix_created X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.ix_created X (0x99B3240000000000, 13)
#> - A users.ix_created X (supremum pseudo-record)
BEGIN;
SELECT * FROM users WHERE created_at > '2024-04-01T10:00:00+02:00' FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.ix_created X (0x99B3240000000000, 13)
#> + A users.ix_created X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.ix_created X (0x99B3240000000000, 13)
#> - A users.ix_created X (supremum pseudo-record)
BEGIN;
UPDATE users SET points = 0 WHERE created_at > '2024-04-01T10:00:00.000Z';
#> error 1292
ROLLBACK;
BEGIN;
SELECT * FROM users WHERE created_at = '' FOR UPDATE;
#> error 1525
ROLLBACK;
BEGIN;
SELECT * FROM users WHERE created_at > 'soon' FOR UPDATE;
#> error 1525
ROLLBACK;
BEGIN;
SELECT id FROM users WHERE created_at > NOW() - INTERVAL 1 DAY FOR UPDATE;
#> plan users range ix_created (Using where; Using index)
#> + A users IX
#> + A users.ix_created X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.ix_created X (supremum pseudo-record)
BEGIN;
SELECT id FROM users WHERE DATE(CONVERT_TZ(created_at, '+00:00', '+09:00')) = '2024-02-01' FOR UPDATE;
#> plan users index ix_created (Using where; Using index)
#> row ["4"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_created X (0x99B24A0000000000, 1)
#> + A users.ix_created X (0x99B2520000000000, 2)
#> + A users.ix_created X (0x99B2820000000000, 4)
#> + A users.ix_created X (0x99B2960000000000, 5)
#> + A users.ix_created X (0x99B2C40000000000, 7)
#> + A users.ix_created X (0x99B2E80000000000, 9)
#> + A users.ix_created X (0x99B3020000000000, 12)
#> + A users.ix_created X (0x99B3240000000000, 13)
#> + A users.ix_created X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_created X (0x99B24A0000000000, 1)
#> - A users.ix_created X (0x99B2520000000000, 2)
#> - A users.ix_created X (0x99B2820000000000, 4)
#> - A users.ix_created X (0x99B2960000000000, 5)
#> - A users.ix_created X (0x99B2C40000000000, 7)
#> - A users.ix_created X (0x99B2E80000000000, 9)
#> - A users.ix_created X (0x99B3020000000000, 12)
#> - A users.ix_created X (0x99B3240000000000, 13)
#> - A users.ix_created X (supremum pseudo-record)
BEGIN;
SELECT id FROM users WHERE EXTRACT(MONTH FROM created_at) = 2 AND id < 5 FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["4"]
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X,GAP (5)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X,GAP (5)
BEGIN;
SELECT id FROM users WHERE created_at < FROM_UNIXTIME(1704600000) FOR UPDATE;
#> plan users range ix_created (Using where; Using index)
#> row ["1"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.ix_created X (0x99B24A0000000000, 1)
#> + A users.ix_created X (0x99B2520000000000, 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.ix_created X (0x99B24A0000000000, 1)
#> - A users.ix_created X (0x99B2520000000000, 2)
BEGIN;
SELECT id FROM users WHERE created_at < STR_TO_DATE('07/01/2024', '%d/%m/%Y') FOR UPDATE;
#> plan users range ix_created (Using where; Using index)
#> row ["1"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.ix_created X (0x99B24A0000000000, 1)
#> + A users.ix_created X (0x99B2520000000000, 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.ix_created X (0x99B24A0000000000, 1)
#> - A users.ix_created X (0x99B2520000000000, 2)
BEGIN;
SELECT id FROM users WHERE created_at < TIMESTAMPADD(DAY, 6, '2024-01-01') FOR UPDATE;
#> plan users range ix_created (Using where; Using index)
#> row ["1"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.ix_created X (0x99B24A0000000000, 1)
#> + A users.ix_created X (0x99B2520000000000, 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.ix_created X (0x99B24A0000000000, 1)
#> - A users.ix_created X (0x99B2520000000000, 2)
BEGIN;
SELECT * FROM users WHERE (id = 4) IS TRUE FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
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
SELECT * FROM users WHERE (id = 4) = TRUE FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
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
SELECT * FROM users WHERE (id > 4) IS NOT TRUE FOR UPDATE;
#> plan users ALL (Using where)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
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
SELECT * FROM users WHERE NOT (id > 4 OR team_id IS NULL) FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
BEGIN;
SELECT * FROM users WHERE !(id <> 4) FOR UPDATE;
#> plan users const PRIMARY
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT * FROM users WHERE id = 4 XOR id = 5 FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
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
SELECT * FROM users WHERE id = 4 && points > 0 || id = 5 FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
BEGIN;
SELECT * FROM users WHERE 4 IN (id, team_id) FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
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
SELECT * FROM users WHERE 4 BETWEEN id AND points FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
BEGIN;
SELECT * FROM users WHERE id IN ('4', '7') FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT * FROM users WHERE id IN ('4,7') FOR UPDATE;
#> plan users const PRIMARY
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT * FROM users WHERE id = 'abc' FOR UPDATE;
#> plan (no matching row in const table)
#> + A users IX
#> + A users.PRIMARY X,GAP (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,GAP (1)
BEGIN;
SELECT * FROM users WHERE FIND_IN_SET(id, '4,7') FOR UPDATE;
#> plan users ALL (Using where)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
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
SELECT * FROM users WHERE id IN (7, 2, 4) ORDER BY FIELD(id, 7, 2, 4) LIMIT 1 FOR UPDATE;
#> plan users range PRIMARY (Using where; Using filesort)
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT * FROM users WHERE id = TRUE FOR UPDATE;
#> plan users const PRIMARY
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM users WHERE team_id FOR UPDATE;
#> plan users ALL (Using where)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null]
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> row ["9","fy@x.io","2","Fy","new","1","2024-03-20 00:00:00.000000",null]
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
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
SELECT * FROM users WHERE id = (SELECT 4) FOR UPDATE;
#> plan users const PRIMARY
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT * FROM users WHERE id IN (SELECT 4 UNION SELECT 7) FOR UPDATE;
#> plan users ALL (Using where)
#> plan (No tables used)
#> plan (No tables used)
#> plan <union2,3> ALL (Using temporary)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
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
SELECT * FROM users WHERE id IN (VALUES ROW(4), ROW(7)) FOR UPDATE;
#> plan users ALL (Using where)
#> plan (No tables used)
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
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
SELECT * FROM users WHERE (created_at > '2024-03-02' OR (created_at = '2024-03-02' AND id > 7)) ORDER BY created_at, id LIMIT 2 FOR UPDATE;
#> plan users range ix_created (Using index condition)
#> row ["9","fy@x.io","2","Fy","new","1","2024-03-20 00:00:00.000000",null]
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_created X (0x99B2E80000000000, 9)
#> + A users.ix_created X (0x99B3020000000000, 12)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_created X (0x99B2E80000000000, 9)
#> - A users.ix_created X (0x99B3020000000000, 12)
BEGIN;
SELECT * FROM users ORDER BY team_id IS NULL, team_id LIMIT 1 FOR UPDATE;
#> plan users ALL (Using filesort)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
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
SELECT * FROM users WHERE team_id = 2 ORDER BY NULL LIMIT 1 FOR UPDATE;
#> plan users ref ix_team
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team X (2, 4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team X (2, 4)
BEGIN;
SELECT * FROM users LIMIT 18446744073709551615 OFFSET 6 FOR UPDATE;
#> plan users ALL
#> row ["12","gu@x.io","5","Gu","active","30","2024-04-01 00:00:00.000000",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null]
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
SELECT id FROM users HAVING id = 4 FOR UPDATE;
#> plan users index ix_team (Using index)
#> row ["4"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_team X (1, 1)
#> + A users.ix_team X (1, 2)
#> + A users.ix_team X (2, 4)
#> + A users.ix_team X (2, 9)
#> + A users.ix_team X (3, 13)
#> + A users.ix_team X (3, 7)
#> + A users.ix_team X (5, 12)
#> + A users.ix_team X (NULL, 5)
#> + A users.ix_team X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_team X (1, 1)
#> - A users.ix_team X (1, 2)
#> - A users.ix_team X (2, 4)
#> - A users.ix_team X (2, 9)
#> - A users.ix_team X (3, 13)
#> - A users.ix_team X (3, 7)
#> - A users.ix_team X (5, 12)
#> - A users.ix_team X (NULL, 5)
#> - A users.ix_team X (supremum pseudo-record)
BEGIN;
SELECT id, points * 2 AS p FROM users WHERE id > 4 HAVING p > 10 LIMIT 1 FOR UPDATE;
#> plan users range PRIMARY (Using where)
#> row ["7","14"]
#> + A users IX
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
BEGIN;
SELECT * FROM users WHERE id = 4 LIMIT 0 FOR UPDATE;
#> plan (Zero limit)
ROLLBACK;
