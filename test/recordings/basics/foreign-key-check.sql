#> Recorded on MySQL 9.7.4
-- A foreign key check share-locks the parent, and a failed check keeps its lock.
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
INSERT INTO player VALUES (3,3);
#> error 1452
#> + A player.PRIMARY X (supremum pseudo-record)
#> + A team.PRIMARY S,GAP (5)
