#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DATETIME NOT NULL,
  a INT,
  b VARCHAR(40) NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_id DATETIME NOT NULL,
  a DATETIME,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  KEY k_b (b),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE RESTRICT
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT p.* FROM q JOIN p ON q.p_id = p.id WHERE (COALESCE(q.b, ?) = ? OR q.b = ?) ORDER BY p.id LIMIT 7 FOR SHARE;
#> plan p by PRIMARY, q by p_id
#> lock p|PRIMARY|S 5000
#> lock p||IS 1
#> lock q|p_id|S 5000
#> lock q|p_id|S,GAP 3125
#> lock q||IS 1
#> supremum q|p_id|S
#> supremum p|PRIMARY|S
