#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);

-- session A
BEGIN;
SELECT * FROM acct WHERE id = 5 FOR UPDATE;
#> plan acct const PRIMARY
#> row ["5","cy","30"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (5)
-- session B
BEGIN;
SELECT /*+ SET_VAR(innodb_lock_wait_timeout = 1) */ * FROM acct WHERE id >= 3 FOR SHARE NOWAIT;
#> plan acct range PRIMARY (Using where)
#> error 3572
#> + B acct IS
#> + B acct.PRIMARY S,REC_NOT_GAP (3)
UPDATE acct SET bal = 1 WHERE id = 1;
#> plan acct range PRIMARY (Using where)
#> + B acct IX
#> + B acct.PRIMARY X,REC_NOT_GAP (1)
