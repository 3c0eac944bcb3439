#> Recorded on MySQL 9.7.4
-- A virtual column keeps one active row for each user unique, and a stored one indexes a computed amount.
CREATE TABLE plan_seat (
  id INT NOT NULL PRIMARY KEY, user_id INT NOT NULL, ended TINYINT NOT NULL, qty INT NOT NULL, unit INT NOT NULL,
  active_user INT GENERATED ALWAYS AS (IF(ended = 0, user_id, NULL)) VIRTUAL,
  amount INT AS (qty * unit) STORED,
  UNIQUE KEY uq_active (active_user), KEY ix_amount (amount)
);
INSERT INTO plan_seat (id, user_id, ended, qty, unit) VALUES (1,7,1,1,10),(2,7,0,2,10),(3,8,0,3,10),(4,9,1,1,50),(5,12,0,2,40),(6,15,0,9,10);

-- session A
BEGIN;
UPDATE plan_seat SET ended = 1 WHERE active_user = 8;
#> plan plan_seat range uq_active (Using where)
#> + A plan_seat IX
#> + A plan_seat.PRIMARY X,REC_NOT_GAP (3)
#> + A plan_seat.uq_active X,REC_NOT_GAP (8, 3)
SELECT id, user_id FROM plan_seat WHERE qty * unit = 80 FOR SHARE;
#> plan plan_seat ref ix_amount
#> row ["5","12"]
#> + A plan_seat.PRIMARY S,REC_NOT_GAP (5)
#> + A plan_seat.ix_amount S (80, 5)
#> + A plan_seat.ix_amount S,GAP (90, 6)
-- session B
BEGIN;
INSERT INTO plan_seat (id, user_id, ended, qty, unit) VALUES (7,8,0,1,15);
#> waits
#> + B plan_seat IX
#> + B plan_seat.uq_active S (8, 3) WAITING
