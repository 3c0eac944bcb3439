CREATE TABLE seat (id INT PRIMARY KEY, taken INT NOT NULL);
INSERT INTO seat VALUES (1, 0), (5, 0);

-- session A
BEGIN;
UPDATE seat SET taken = 1 WHERE id = 5;
-- session B
BEGIN;
UPDATE seat SET taken = 2 WHERE id = 5;
-- session A
SELECT * FROM seat WHERE id > 1 LOCK IN SHARE MODE;
