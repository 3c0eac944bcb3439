-- The column types and statements of an ordinary application. The code that explains them is kept compiled.
CREATE TABLE customers (
  id INT UNSIGNED AUTO_INCREMENT PRIMARY KEY,
  email VARCHAR(100) NOT NULL UNIQUE,
  nickname VARCHAR(40) DEFAULT NULL
) ENGINE = InnoDB;
CREATE TABLE orders (
  id BIGINT NOT NULL AUTO_INCREMENT,
  customer_id INT UNSIGNED NOT NULL,
  state ENUM('open', 'paid') NOT NULL DEFAULT 'open',
  total DECIMAL(10, 2) NOT NULL DEFAULT 0,
  placed_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (id),
  KEY by_state (state, placed_at),
  FOREIGN KEY (customer_id) REFERENCES customers (id)
);

SELECT total FROM orders WHERE id = ? FOR UPDATE;
SELECT id FROM customers WHERE email = ? FOR SHARE;
SELECT * FROM orders WHERE state = 'open' ORDER BY placed_at LIMIT 10 FOR UPDATE SKIP LOCKED;
UPDATE orders SET total = total + 1 WHERE customer_id = ? AND total > 0;
INSERT INTO orders (customer_id) VALUES (?);
DELETE FROM customers WHERE nickname = ?;
