#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT,
  b BIGINT UNSIGNED NOT NULL,
  c VARCHAR(20) COLLATE utf8mb4_0900_as_cs NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c),
  KEY k_c_a (c, a DESC)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT NOT NULL,
  a INT NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b),
  KEY k_b_a (b, a),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE
);
INSERT INTO p (id, a, b, c, qty) VALUES (20, 2, 8, 'Banana', 3), (65, 2, 12, 'Banana', 4), (70, 6, 4, 'Banana', 3), (15, NULL, 10, 'quince', 2), (75, 10, 12, 'hazel', 4), (55, 3, 12, 'pear', 0);
INSERT INTO q (id, p_id, a, b, qty) VALUES (20, 65, -20, 15, 0), (35, 65, -12, 10, 1);

-- session A
BEGIN;
-- session B
BEGIN;
SELECT * FROM p WHERE id = 75 FOR UPDATE;
#> plan p const PRIMARY
#> row ["75","10","12","hazel","4"]
#> + B p IX
#> + B p.PRIMARY X,REC_NOT_GAP (75)
-- session A
INSERT IGNORE INTO q (p_id, a, b, qty) VALUES (20, -4, 20, 3);
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (20)
#> + A q IX
SELECT * FROM p WHERE id = 55 FOR SHARE;
#> plan p const PRIMARY
#> row ["55","3","12","pear","0"]
#> + A p.PRIMARY S,REC_NOT_GAP (55)
SELECT * FROM q WHERE a <= -20 ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED;
#> plan q index PRIMARY (Using where)
#> row ["20","65","-20","15","0"]
#> + A q.PRIMARY X,REC_NOT_GAP (20)
#> + A q.uk_a_b X (-12, 10, 35)
#> + A q.uk_a_b X (-20, 15, 20)
SELECT * FROM p WHERE id = 75 FOR UPDATE;
#> plan p const PRIMARY
#> waits
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (75) WAITING
-- session B
INSERT IGNORE INTO q (p_id, a, b, qty) VALUES (20, -4, 20, 3);
#> deadlock
#> A resumes: ok
#> row ["75","10","12","hazel","4"]
#> - A p.PRIMARY X,REC_NOT_GAP (75) WAITING
#> - B p IX
#> - B p.PRIMARY X,REC_NOT_GAP (75)
#> + A p.PRIMARY X,REC_NOT_GAP (75)
#> + A q.uk_a_b X,REC_NOT_GAP (-4, 20, 36)
SELECT * FROM p WHERE id = 55 FOR SHARE;
#> plan p const PRIMARY
#> row ["55","3","12","pear","0"]
SELECT * FROM q WHERE a <= -20 ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED;
#> plan q index PRIMARY (Using where)
#> + A q.PRIMARY X,REC_NOT_GAP (36)
-- session A
ROLLBACK;
#> - A p IS
#> - A p IX
#> - A p.PRIMARY S,REC_NOT_GAP (20)
#> - A p.PRIMARY S,REC_NOT_GAP (55)
#> - A p.PRIMARY X,REC_NOT_GAP (75)
#> - A q IX
#> - A q.PRIMARY X,REC_NOT_GAP (20)
#> - A q.PRIMARY X,REC_NOT_GAP (36)
#> - A q.uk_a_b X (-12, 10, 35)
#> - A q.uk_a_b X (-20, 15, 20)
#> - A q.uk_a_b X,REC_NOT_GAP (-4, 20, 36)
-- session B
COMMIT;
