#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,110,NULL,4,'n1'),(30,NULL,5,1,'n2'),(40,120,10,0,'n3');

-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id >= 33;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X (40)
#> + C item.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
UPDATE item SET id = 40 WHERE code = 130;
#> plan item range uk_code (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (40) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.uk_code X,REC_NOT_GAP (130, 10)
-- session C
INSERT INTO item VALUES (10,132,5,1,'new');
#> deadlock
#> B resumes: error 1062
#> - B item.PRIMARY S,REC_NOT_GAP (40) WAITING
#> - C item IX
#> - C item.PRIMARY X (40)
#> - C item.PRIMARY X (supremum pseudo-record)
#> + B item.PRIMARY S,REC_NOT_GAP (40)
COMMIT;
-- session A
BEGIN;
INSERT INTO item VALUES (9000,109,5,0,'new');
#> + A item IX
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
