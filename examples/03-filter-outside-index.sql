-- A filter outside the index
-- The index decides what is locked. The rest of the WHERE is checked when the lock is already held.

CREATE TABLE orders (
  id INT PRIMARY KEY,
  customer_id INT NOT NULL,
  status VARCHAR(10) NOT NULL,
  KEY by_customer (customer_id)
);
INSERT INTO orders VALUES
  (1, 7, 'shipped'), (2, 3, 'open'), (3, 7, 'open'), (4, 9, 'open'), (5, 7, 'shipped'),
  (6, 12, 'open'), (7, 15, 'open'), (8, 18, 'open'), (9, 21, 'open'), (10, 24, 'open');

-- session A
BEGIN;
-- Customer 7 has three orders, and only one is open.
UPDATE orders SET status = 'cancelled' WHERE customer_id = 7 AND status = 'open';
-- => changes 1 row; locks PRIMARY 1 3 5

-- session B
UPDATE orders SET status = 'shipped' WHERE id = 4;
-- => passes
UPDATE orders SET status = 'returned' WHERE id = 5;
-- => waits for A; under READ COMMITTED it passes

-- session C
-- The lock reaches up to the next entry of the index, so it stops another customer too.
INSERT INTO orders VALUES (11, 8, 'open');
-- => waits for A; under READ COMMITTED it passes

-- session A
COMMIT;
-- => lets B and C go on
