#> Recorded on MySQL 9.7.4
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  a INT,
  b INT NOT NULL,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
CREATE TABLE r (
  q_id BIGINT UNSIGNED
);
INSERT INTO q (id, a, b) VALUES (8, 60, 5), (12, 30, 5);

-- session B
BEGIN;
DELETE FROM q WHERE (q.id IN (20) OR q.b > 5) AND q.a = 30 AND EXISTS (SELECT 1 FROM r WHERE r.q_id = q.id);
#> plan q ref k_a_b (Using index condition)
#> plan r ALL (Using where; FirstMatch(q))
#> + B q IX
#> + B q.k_a_b X (30, 5, 12)
#> + B q.k_a_b X,GAP (60, 5, 8)
