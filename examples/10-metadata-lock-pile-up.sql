-- A pile-up behind ALTER TABLE
-- An idle transaction makes the ALTER wait, and the waiting ALTER stops every new query.

CREATE TABLE products (
  id INT PRIMARY KEY,
  price INT NOT NULL
);
INSERT INTO products VALUES (1, 10), (2, 20);

-- session A
BEGIN;
-- The table's definition must now stay as it is until A ends.
SELECT price FROM products WHERE id = 1;
-- => returns 10; locks no rows

-- session B
ALTER TABLE products ADD COLUMN stock INT;
-- => waits for A

-- session C
SELECT price FROM products WHERE id = 2;
-- => waits for B

-- session A
COMMIT;
-- => lets B and C go on
