#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);
CREATE TABLE log (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT, note VARCHAR(20), at TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP, KEY (acct_id));
INSERT INTO log (acct_id, note) VALUES (1,'a'),(3,'b'),(3,'c');

-- session A
SET autocommit = 0;
LOCK TABLES acct WRITE, log AS l READ LOCAL;
#> + A acct X
#> + A log S
SELECT id FROM log;
#> plan log index acct_id (Using index)
#> error 1100
UPDATE acct SET bal = 0 WHERE id = 3;
#> plan acct range PRIMARY (Using where)
#> + A acct.PRIMARY X,REC_NOT_GAP (3)
SELECT id FROM log AS l FOR SHARE;
#> plan l index acct_id (Using index)
#> row ["1"]
#> row ["2"]
#> row ["3"]
#> + A log.acct_id S (1, 1)
#> + A log.acct_id S (3, 2)
#> + A log.acct_id S (3, 3)
#> + A log.acct_id S (supremum pseudo-record)
-- session B
INSERT INTO log (note) VALUES ('x');
#> waits
-- session A
COMMIT;
#> - A acct X
#> - A acct.PRIMARY X,REC_NOT_GAP (3)
#> - A log S
#> - A log.acct_id S (1, 1)
#> - A log.acct_id S (3, 2)
#> - A log.acct_id S (3, 3)
#> - A log.acct_id S (supremum pseudo-record)
UNLOCK TABLES;
#> B resumes: ok
