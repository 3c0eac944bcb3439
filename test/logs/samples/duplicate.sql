CREATE TABLE tag (id INT PRIMARY KEY, name VARCHAR(20), UNIQUE KEY by_name (name));
-- session A
BEGIN;
INSERT INTO tag VALUES (1, 'new');
-- session B
BEGIN;
INSERT INTO tag VALUES (2, 'new');
-- session C
BEGIN;
INSERT INTO tag VALUES (3, 'new');
-- session A
ROLLBACK;
