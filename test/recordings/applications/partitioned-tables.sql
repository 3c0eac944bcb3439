#> Recorded on MySQL 9.7.4
CREATE TABLE ev (id INT NOT NULL AUTO_INCREMENT, day DATE NOT NULL, k INT, PRIMARY KEY (id, day), KEY (k)) PARTITION BY RANGE (TO_DAYS(day)) (PARTITION a VALUES LESS THAN (TO_DAYS('2024-02-01')), PARTITION b VALUES LESS THAN (TO_DAYS('2024-03-01')), PARTITION c VALUES LESS THAN MAXVALUE);
INSERT INTO ev VALUES (1,'2024-01-05',1),(2,'2024-02-05',1),(3,'2024-02-09',2),(4,'2024-03-05',3);
CREATE TABLE reg (r CHAR(2), id INT, n INT, PRIMARY KEY (r, id)) PARTITION BY LIST COLUMNS (r) (PARTITION eu VALUES IN ('de','fr'), PARTITION us VALUES IN ('us'));
INSERT INTO reg VALUES ('de',1,0),('fr',2,0),('us',1,0);

-- session A
BEGIN;
DELETE FROM ev WHERE day >= '2024-02-01' AND day < '2024-03-01';
#> plan ev ALL (Using where)
#> + A ev IX
#> + A ev.PRIMARY X (1, 1036325)
#> + A ev.PRIMARY X (2, 1036357)
#> + A ev.PRIMARY X (3, 1036361)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (1, 1036325)
#> - A ev.PRIMARY X (2, 1036357)
#> - A ev.PRIMARY X (3, 1036361)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
DELETE FROM ev WHERE day < '2024-02-01';
#> plan ev ALL (Using where)
#> + A ev IX
#> + A ev.PRIMARY X (1, 1036325)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (1, 1036325)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE ev SET day = '2024-03-09' WHERE id = 2;
#> plan ev range PRIMARY (Using where; Using temporary)
#> + A ev IX
#> + A ev.PRIMARY X (2, 1036357)
#> + A ev.PRIMARY X (supremum pseudo-record)
#> + A ev.PRIMARY X,GAP (2, 1036393)
#> + A ev.PRIMARY X,GAP (3, 1036361)
#> + A ev.PRIMARY X,GAP (4, 1036389)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (2, 1036357)
#> - A ev.PRIMARY X (supremum pseudo-record)
#> - A ev.PRIMARY X,GAP (2, 1036393)
#> - A ev.PRIMARY X,GAP (3, 1036361)
#> - A ev.PRIMARY X,GAP (4, 1036389)
BEGIN;
SELECT id FROM ev PARTITION (b) WHERE k = 1 FOR UPDATE;
#> plan ev ref k (Using index)
#> row ["2"]
#> + A ev IX
#> + A ev.PRIMARY X,REC_NOT_GAP (2, 1036357)
#> + A ev.k X (1, 2, 1036357)
#> + A ev.k X,GAP (2, 3, 1036361)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X,REC_NOT_GAP (2, 1036357)
#> - A ev.k X (1, 2, 1036357)
#> - A ev.k X,GAP (2, 3, 1036361)
BEGIN;
SELECT MAX(id) FROM ev FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["4"]
#> + A ev IX
#> + A ev.PRIMARY X (1, 1036325)
#> + A ev.PRIMARY X (3, 1036361)
#> + A ev.PRIMARY X (4, 1036389)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (1, 1036325)
#> - A ev.PRIMARY X (3, 1036361)
#> - A ev.PRIMARY X (4, 1036389)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT id FROM ev ORDER BY id DESC LIMIT 1 FOR UPDATE;
#> plan ev index PRIMARY (Backward index scan; Using index)
#> row ["4"]
#> + A ev IX
#> + A ev.PRIMARY X (1, 1036325)
#> + A ev.PRIMARY X (3, 1036361)
#> + A ev.PRIMARY X (4, 1036389)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (1, 1036325)
#> - A ev.PRIMARY X (3, 1036361)
#> - A ev.PRIMARY X (4, 1036389)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
INSERT INTO ev (day) VALUES ('2024-01-09');
#> + A ev IX
ROLLBACK;
#> - A ev IX
BEGIN;
UPDATE reg SET n = 1 WHERE id = 1;
#> plan reg index PRIMARY (Using where)
#> + A reg IX
#> + A reg.PRIMARY X ('de', 1)
#> + A reg.PRIMARY X ('fr', 2)
#> + A reg.PRIMARY X ('us', 1)
#> + A reg.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A reg IX
#> - A reg.PRIMARY X ('de', 1)
#> - A reg.PRIMARY X ('fr', 2)
#> - A reg.PRIMARY X ('us', 1)
#> - A reg.PRIMARY X (supremum pseudo-record)
BEGIN;
INSERT INTO reg VALUES ('jp', 1, 0);
#> error 1526
ROLLBACK;
BEGIN;
REPLACE INTO reg VALUES ('fr', 2, 5);
#> + A reg IX
#> + A reg.PRIMARY X,REC_NOT_GAP ('fr', 2)
ROLLBACK;
#> - A reg IX
#> - A reg.PRIMARY X,REC_NOT_GAP ('fr', 2)
