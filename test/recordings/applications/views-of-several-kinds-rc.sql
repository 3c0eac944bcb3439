#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);
CREATE TABLE log (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT, note VARCHAR(20), at TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP, KEY (acct_id));
INSERT INTO log (acct_id, note) VALUES (1,'a'),(3,'b'),(3,'c');
CREATE VIEW rich AS SELECT id, owner, bal FROM acct WHERE bal > 15 WITH CHECK OPTION;
CREATE VIEW joined AS SELECT l.id, l.note, a.owner, a.bal FROM log l JOIN acct a ON a.id = l.acct_id;
CREATE ALGORITHM = TEMPTABLE VIEW copied AS SELECT * FROM acct;
CREATE VIEW both_ids AS SELECT id FROM acct UNION SELECT id FROM log;

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE rich SET bal = 1 WHERE id = 3;
#> plan acct range PRIMARY (Using where)
#> error 1369
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (3)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (3)
BEGIN;
INSERT INTO rich VALUES (4, 'ed', 1);
#> error 1369
ROLLBACK;
BEGIN;
UPDATE joined SET bal = 1 WHERE id = 2;
#> plan l const PRIMARY
#> plan a const PRIMARY
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (3)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (3)
BEGIN;
SELECT * FROM joined WHERE owner = 'bo' FOR UPDATE;
#> plan a const uk_owner
#> plan l ref acct_id
#> row ["2","b","bo","20"]
#> row ["3","c","bo","20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (3)
#> + A acct.uk_owner X,REC_NOT_GAP ('bo', 3)
#> + A log IX
#> + A log.PRIMARY X,REC_NOT_GAP (2)
#> + A log.PRIMARY X,REC_NOT_GAP (3)
#> + A log.acct_id X,REC_NOT_GAP (3, 2)
#> + A log.acct_id X,REC_NOT_GAP (3, 3)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (3)
#> - A acct.uk_owner X,REC_NOT_GAP ('bo', 3)
#> - A log IX
#> - A log.PRIMARY X,REC_NOT_GAP (2)
#> - A log.PRIMARY X,REC_NOT_GAP (3)
#> - A log.acct_id X,REC_NOT_GAP (3, 2)
#> - A log.acct_id X,REC_NOT_GAP (3, 3)
BEGIN;
SELECT * FROM copied WHERE id = 3 FOR UPDATE;
#> plan <derived2> system
#> plan acct const PRIMARY
#> row ["3","bo","20"]
ROLLBACK;
BEGIN;
SELECT * FROM both_ids WHERE id = 3 FOR SHARE;
#> plan <derived2> ALL
#> plan acct const PRIMARY (Using index)
#> plan log const PRIMARY (Using index)
#> plan <union2,3> ALL (Using temporary)
#> row ["3"]
ROLLBACK;
BEGIN;
INSERT INTO log (acct_id) SELECT id FROM copied WHERE id = 3;
#> plan log ALL
#> plan <derived2> system
#> plan acct const PRIMARY
#> + A log IX
ROLLBACK;
#> - A log IX
BEGIN;
DELETE FROM rich WHERE owner > 'b' ORDER BY owner DESC LIMIT 1;
#> plan acct range uk_owner (Using where; Backward index scan)
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (5)
#> + A acct.uk_owner X,REC_NOT_GAP ('cy', 5)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (5)
#> - A acct.uk_owner X,REC_NOT_GAP ('cy', 5)
