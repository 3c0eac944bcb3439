#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a BIGINT UNSIGNED,
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b DESC)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT,
  a INT,
  b VARCHAR(40) NOT NULL,
  c VARCHAR(40),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_c_a (b, c, a),
  KEY k_a (a DESC),
  UNIQUE KEY uk_b (b)
);
CREATE TABLE r (
  id VARCHAR(40) NOT NULL,
  q_id INT,
  a DATETIME NOT NULL,
  b DECIMAL(12,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  UNIQUE KEY uk_q_id_a (q_id, a)
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE q SET qty = qty + 1 WHERE q.id IN (SELECT q_id FROM r);
#> plan r by uk_q_id_a, q by PRIMARY
#> lock q|PRIMARY|X,REC_NOT_GAP 2722
#> lock q||IX 1
