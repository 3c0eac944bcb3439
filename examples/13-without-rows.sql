-- Everyday statements, without rows
-- With only the schema, each statement is explained for a large table, case by case.

CREATE TABLE customers (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  email VARCHAR(100) NOT NULL,
  nickname VARCHAR(40),
  UNIQUE KEY by_email (email)
);
CREATE TABLE orders (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  customer_id BIGINT NOT NULL,
  status VARCHAR(10) NOT NULL,
  KEY by_customer (customer_id),
  FOREIGN KEY (customer_id) REFERENCES customers (id)
);

UPDATE customers SET nickname = ? WHERE id = ?;
-- => is not flagged

UPDATE orders SET status = 'cancelled' WHERE customer_id = ? AND status = 'open';

DELETE FROM customers WHERE nickname = ?;
-- => is flagged whole-table-lock

INSERT INTO orders (customer_id, status) VALUES (?, 'open');

SELECT * FROM orders WHERE status = 'open';
-- => locks no rows
