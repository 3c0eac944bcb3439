CREATE TABLE source (id INT PRIMARY KEY, n INT);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, n INT);
INSERT INTO source VALUES (1, 1), (2, 2);
-- session A
BEGIN;
UPDATE source SET n = 0 WHERE id = 2;
-- session B
INSERT INTO archive (n) SELECT n FROM source;
-- session A
INSERT INTO archive (n) VALUES (7);
