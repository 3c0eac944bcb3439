#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT NOT NULL,
  PRIMARY KEY (a, id)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_a INT NOT NULL,
  p_id INT NOT NULL,
  a BIGINT NOT NULL,
  FOREIGN KEY (p_a, p_id) REFERENCES p (a, id)
);
INSERT INTO p (id, a) VALUES (14, -12), (19, -8);
INSERT INTO q (id, p_a, p_id, a) VALUES (30, -8, 19, 4);

-- session B
BEGIN;
-- session A
INSERT INTO q (id, p_a, p_id, a) VALUES (5, -12, 14, 7) AS fresh ON DUPLICATE KEY UPDATE id = fresh.id;
-- session B
DELETE p FROM p LEFT JOIN q ON p.a = q.p_a AND p.id = q.p_id WHERE q.a >= 4;
#> plan q ALL (Using where)
#> plan p eq_ref PRIMARY
#> error 1451
#> + B p IX
#> + B p.PRIMARY X,REC_NOT_GAP (-12, 14)
#> + B p.PRIMARY X,REC_NOT_GAP (-8, 19)
#> + B q IS
#> + B q.GEN_CLUST_INDEX S (ROW_ID)
#> + B q.GEN_CLUST_INDEX S (ROW_ID)
#> + B q.GEN_CLUST_INDEX S (supremum pseudo-record)
#> + B q.p_a S,REC_NOT_GAP (-12, 14, ROW_ID)
