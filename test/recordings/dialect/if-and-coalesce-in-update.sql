#> Recorded on MySQL 9.7.4
-- IF sees a column assigned earlier in the same SET, and COALESCE around an indexed column forces a full scan.
CREATE TABLE login_state (user_id INT NOT NULL PRIMARY KEY, failures INT NULL, status VARCHAR(10) NOT NULL, team_id INT NULL, KEY ix_team (team_id));
INSERT INTO login_state VALUES (1,NULL,'ok',7),(2,2,'ok',NULL),(3,0,'ok',8),(4,5,'barred',7),(5,1,'ok',9);

-- session A
BEGIN;
UPDATE login_state SET failures = IFNULL(failures, 0) + 1, status = IF(failures >= 3, 'barred', status) WHERE user_id = 2;
#> plan login_state range PRIMARY (Using where)
#> + A login_state IX
#> + A login_state.PRIMARY X,REC_NOT_GAP (2)
SELECT user_id, status FROM login_state WHERE COALESCE(team_id, 0) = 0 FOR SHARE;
#> plan login_state ALL (Using where)
#> row ["2","barred"]
#> + A login_state.PRIMARY S (1)
#> + A login_state.PRIMARY S (3)
#> + A login_state.PRIMARY S (4)
#> + A login_state.PRIMARY S (5)
#> + A login_state.PRIMARY S (supremum pseudo-record)
#> + A login_state.PRIMARY S,GAP (2)
