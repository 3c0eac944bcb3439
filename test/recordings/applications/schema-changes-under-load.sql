#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);
CREATE TABLE log (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT, note VARCHAR(20), at TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP, KEY (acct_id));
INSERT INTO log (acct_id, note) VALUES (1,'a'),(3,'b'),(3,'c');

-- session A
BEGIN;
SELECT * FROM acct;
#> plan acct ALL
#> row ["1","al","10"]
#> row ["3","bo","20"]
#> row ["5","cy","30"]
#> row ["8","di","0"]
-- session B
ALTER TABLE acct ADD INDEX (bal), ALGORITHM=INPLACE, LOCK=NONE;
#> waits
-- session A
UPDATE acct SET bal = 1 WHERE id = 1;
#> plan acct range PRIMARY (Using where)
#> deadlock
#> B resumes: ok
BEGIN;
SELECT id FROM acct WHERE bal = 20 FOR UPDATE;
#> plan acct ALL (Using where)
#> row ["3"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (3)
#> + A acct.bal X (20, 3)
#> + A acct.bal X,GAP (30, 5)
-- session B
CREATE TABLE snap AS SELECT * FROM acct;
#> waits
#> + B acct IS
#> + B acct.PRIMARY S (1)
#> + B acct.PRIMARY S (3) WAITING
#> + B snap IX
-- session A
COMMIT;
#> B resumes: ok
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (3)
#> - A acct.bal X (20, 3)
#> - A acct.bal X,GAP (30, 5)
#> - B acct IS
#> - B acct.PRIMARY S (1)
#> - B acct.PRIMARY S (3) WAITING
#> - B snap IX
-- session B
OPTIMIZE TABLE acct;
-- session A
BEGIN;
SELECT id FROM log;
#> plan log index acct_id (Using index)
#> row ["1"]
#> row ["2"]
#> row ["3"]
-- session B
CREATE TRIGGER t1 AFTER DELETE ON log FOR EACH ROW SET @x = 1;
#> waits
-- session A
COMMIT AND CHAIN;
#> B resumes: ok
DELETE FROM log WHERE id = 1;
#> plan log range PRIMARY (Using where)
#> + A log IX
#> + A log.PRIMARY X,REC_NOT_GAP (1)
