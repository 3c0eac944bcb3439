#> Recorded on MySQL 9.7.4
-- Both insert a child, then both update the parent.
CREATE TABLE team (id INT PRIMARY KEY, name VARCHAR(20));
CREATE TABLE player (id INT PRIMARY KEY, team_id INT, FOREIGN KEY (team_id) REFERENCES team (id));
INSERT INTO team VALUES (1,'red'),(5,'blue');
INSERT INTO player VALUES (1,1);

-- session A
BEGIN;
INSERT INTO player VALUES (2,5);
#> + A player IX
#> + A team IS
#> + A team.PRIMARY S,REC_NOT_GAP (5)
-- session B
BEGIN;
INSERT INTO player VALUES (3,5);
#> + B player IX
#> + B team IS
#> + B team.PRIMARY S,REC_NOT_GAP (5)
-- session A
UPDATE team SET name='a' WHERE id=5;
#> plan team range PRIMARY (Using where)
#> waits
#> + A team IX
#> + A team.PRIMARY X,REC_NOT_GAP (5) WAITING
-- session B
UPDATE team SET name='b' WHERE id=5;
#> plan team range PRIMARY (Using where)
#> deadlock
#> A resumes: ok
#> - A team.PRIMARY X,REC_NOT_GAP (5) WAITING
#> - B player IX
#> - B team IS
#> - B team.PRIMARY S,REC_NOT_GAP (5)
#> + A team.PRIMARY X,REC_NOT_GAP (5)
