#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL AUTO_INCREMENT,
  a INT NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_b (b),
  KEY k_a (a)
);
INSERT INTO t (id, a, b, qty) VALUES (1, 5, 10, 3), (2, 15, 25, 4), (4, 15, 20, 4), (5, 10, 15, 0), (7, 25, 20, 1), (8, 15, 10, 2), (11, 10, 5, 0), (12, 10, 25, 3), (13, 10, 25, 0), (16, 15, 10, 1), (18, 5, 10, 0), (20, 20, 15, 1), (22, 15, 15, 2), (27, 20, 5, 3), (28, 25, 20, 0), (31, 20, 15, 2), (35, 5, 20, 0), (36, 15, 10, 0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM t USE INDEX (PRIMARY) ORDER BY qty LIMIT 1 FOR UPDATE;
#> plan t ALL (Using filesort)
#> row ["36","15","10","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (1)
#> + A t.PRIMARY X,REC_NOT_GAP (11)
#> + A t.PRIMARY X,REC_NOT_GAP (12)
#> + A t.PRIMARY X,REC_NOT_GAP (13)
#> + A t.PRIMARY X,REC_NOT_GAP (16)
#> + A t.PRIMARY X,REC_NOT_GAP (18)
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.PRIMARY X,REC_NOT_GAP (20)
#> + A t.PRIMARY X,REC_NOT_GAP (22)
#> + A t.PRIMARY X,REC_NOT_GAP (27)
#> + A t.PRIMARY X,REC_NOT_GAP (28)
#> + A t.PRIMARY X,REC_NOT_GAP (31)
#> + A t.PRIMARY X,REC_NOT_GAP (35)
#> + A t.PRIMARY X,REC_NOT_GAP (36)
#> + A t.PRIMARY X,REC_NOT_GAP (4)
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.PRIMARY X,REC_NOT_GAP (8)
