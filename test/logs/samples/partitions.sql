CREATE TABLE `odd ``name` (id INT PRIMARY KEY, n INT, KEY `by n` (n)) PARTITION BY RANGE (id) SUBPARTITION BY HASH (id) SUBPARTITIONS 2 (PARTITION low VALUES LESS THAN (10), PARTITION high VALUES LESS THAN MAXVALUE);
CREATE TABLE heap (code CHAR(3), note VARCHAR(50), n INT, KEY (code)) ROW_FORMAT = REDUNDANT;
INSERT INTO `odd ``name` VALUES (1, 1), (20, 2);
INSERT INTO heap VALUES ('ab', REPEAT('x', 40), NULL);
-- session A
BEGIN;
UPDATE `odd ``name` SET n = 5 WHERE n = 2;
-- session B
BEGIN;
UPDATE heap SET note = REPEAT('y', 40) WHERE code = 'ab';
DELETE FROM `odd ``name` WHERE n = 2;
-- session A
DELETE FROM heap;
