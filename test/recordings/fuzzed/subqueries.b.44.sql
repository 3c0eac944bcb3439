#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARCHAR(20) COLLATE utf8mb4_bin,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_a (b, a),
  KEY k_a (a)
);
CREATE TABLE q (
  id DECIMAL(8,2) NOT NULL,
  p_id INT,
  a BIGINT UNSIGNED,
  b INT UNSIGNED NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  KEY k_b (b DESC),
  KEY k_a (a),
  UNIQUE KEY uk_c_a (c, a),
  KEY k_p_id (p_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (6, 'Date', 2, 0), (7, 'Date', 5, 0), (10, '감자', 7, 4), (12, NULL, 7, 3), (13, NULL, 7, 2);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (2.25, 10, 16, 10, 1, 4), (3.75, 6, 8, 10, 2, 4), (9.00, 10, 18, 30, 3, 3), (10.75, 12, 4, 20, 3, 1), (18.00, NULL, 4, 40, 1, 4), (18.00, 10, 20, 30, 1, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE p SET qty = qty + 1 WHERE p.id > 13 AND p.a <= 'Date' AND p.id IN (SELECT p_id FROM q WHERE q.b = 10 FOR UPDATE);
#> plan p range PRIMARY (Using where)
#> plan q ref k_p_id (Using index; FirstMatch(p))
#> + A p IX
