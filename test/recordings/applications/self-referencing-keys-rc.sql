#> Recorded on MySQL 9.7.4
CREATE TABLE node (id INT PRIMARY KEY, up INT, n INT DEFAULT 0, FOREIGN KEY (up) REFERENCES node (id) ON DELETE CASCADE);
INSERT INTO node (id, up) VALUES (1,NULL),(2,1),(3,1),(4,2),(6,6);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM node WHERE id = 1;
#> plan node range PRIMARY (Using where)
#> + A node IX
#> + A node.PRIMARY X,REC_NOT_GAP (1)
#> + A node.PRIMARY X,REC_NOT_GAP (2)
#> + A node.PRIMARY X,REC_NOT_GAP (3)
#> + A node.PRIMARY X,REC_NOT_GAP (4)
#> + A node.up S,REC_NOT_GAP (1, 2)
#> + A node.up S,REC_NOT_GAP (1, 3)
#> + A node.up S,REC_NOT_GAP (2, 4)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY X,REC_NOT_GAP (1)
#> - A node.PRIMARY X,REC_NOT_GAP (2)
#> - A node.PRIMARY X,REC_NOT_GAP (3)
#> - A node.PRIMARY X,REC_NOT_GAP (4)
#> - A node.up S,REC_NOT_GAP (1, 2)
#> - A node.up S,REC_NOT_GAP (1, 3)
#> - A node.up S,REC_NOT_GAP (2, 4)
BEGIN;
DELETE FROM node WHERE id = 6;
#> plan node range PRIMARY (Using where)
#> + A node IX
#> + A node.PRIMARY X,REC_NOT_GAP (6)
#> + A node.up S,REC_NOT_GAP (6, 6)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY X,REC_NOT_GAP (6)
#> - A node.up S,REC_NOT_GAP (6, 6)
BEGIN;
INSERT INTO node (id, up) VALUES (5, 5);
#> + A node IX
#> + A node.PRIMARY X,REC_NOT_GAP (5)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY X,REC_NOT_GAP (5)
BEGIN;
UPDATE node SET up = 3 WHERE up = 2;
#> plan node range up (Using where; Using temporary)
#> + A node IX
#> + A node.PRIMARY S,REC_NOT_GAP (3)
#> + A node.PRIMARY X,REC_NOT_GAP (4)
#> + A node.up X,REC_NOT_GAP (2, 4)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY S,REC_NOT_GAP (3)
#> - A node.PRIMARY X,REC_NOT_GAP (4)
#> - A node.up X,REC_NOT_GAP (2, 4)
BEGIN;
REPLACE INTO node VALUES (2, 1, 1);
#> + A node IX
#> + A node.PRIMARY S,REC_NOT_GAP (1)
#> + A node.PRIMARY X,REC_NOT_GAP (2)
#> + A node.PRIMARY X,REC_NOT_GAP (4)
#> + A node.up S,REC_NOT_GAP (2, 4)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY S,REC_NOT_GAP (1)
#> - A node.PRIMARY X,REC_NOT_GAP (2)
#> - A node.PRIMARY X,REC_NOT_GAP (4)
#> - A node.up S,REC_NOT_GAP (2, 4)
BEGIN;
DELETE FROM node;
#> plan node ALL
#> + A node IX
#> + A node.PRIMARY X,REC_NOT_GAP (1)
#> + A node.PRIMARY X,REC_NOT_GAP (2)
#> + A node.PRIMARY X,REC_NOT_GAP (3)
#> + A node.PRIMARY X,REC_NOT_GAP (4)
#> + A node.PRIMARY X,REC_NOT_GAP (6)
#> + A node.up S,REC_NOT_GAP (1, 2)
#> + A node.up S,REC_NOT_GAP (1, 3)
#> + A node.up S,REC_NOT_GAP (2, 4)
#> + A node.up S,REC_NOT_GAP (6, 6)
ROLLBACK;
#> - A node IX
#> - A node.PRIMARY X,REC_NOT_GAP (1)
#> - A node.PRIMARY X,REC_NOT_GAP (2)
#> - A node.PRIMARY X,REC_NOT_GAP (3)
#> - A node.PRIMARY X,REC_NOT_GAP (4)
#> - A node.PRIMARY X,REC_NOT_GAP (6)
#> - A node.up S,REC_NOT_GAP (1, 2)
#> - A node.up S,REC_NOT_GAP (1, 3)
#> - A node.up S,REC_NOT_GAP (2, 4)
#> - A node.up S,REC_NOT_GAP (6, 6)
BEGIN;
UPDATE node c JOIN node p ON p.id = c.up SET c.n = p.n + 1 WHERE p.id = 1;
#> plan p const PRIMARY
#> plan c ref up
#> + A node IS
#> + A node IX
#> + A node.PRIMARY S,REC_NOT_GAP (1)
#> + A node.PRIMARY X,REC_NOT_GAP (2)
#> + A node.PRIMARY X,REC_NOT_GAP (3)
#> + A node.up X,REC_NOT_GAP (1, 2)
#> + A node.up X,REC_NOT_GAP (1, 3)
ROLLBACK;
#> - A node IS
#> - A node IX
#> - A node.PRIMARY S,REC_NOT_GAP (1)
#> - A node.PRIMARY X,REC_NOT_GAP (2)
#> - A node.PRIMARY X,REC_NOT_GAP (3)
#> - A node.up X,REC_NOT_GAP (1, 2)
#> - A node.up X,REC_NOT_GAP (1, 3)
