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
INSERT INTO item VALUES (10,NULL,15,3,'n0'),(20,100,15,2,'n1'),(30,140,20,0,'n2'),(40,130,20,0,'n3'),(50,120,10,1,'n4'),(60,170,NULL,3,'n5'),(70,160,20,0,'n6'),(80,110,NULL,2,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 121 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
#> + B item.uk_code X,GAP (130, 40)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 121 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (130, 40)
INSERT INTO item VALUES (9000,122,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code X,GAP,INSERT_INTENTION (130, 40) WAITING
-- session C
BEGIN;
DELETE FROM item WHERE code = 121;
#> plan item range uk_code (Using where)
#> + C item IX
#> + C item.uk_code X,GAP (130, 40)
INSERT INTO item VALUES (52,121,10,0,'new');
#> waits
#> + C item.uk_code X,GAP,INSERT_INTENTION (130, 40) WAITING
-- session B
INSERT INTO item VALUES (9000,121,10,0,'new');
#> deadlock
#> A resumes: ok
#> C resumes: deadlock
#> - A item.uk_code X,GAP,INSERT_INTENTION (130, 40) WAITING
#> - B item IX
#> - B item.uk_code X,GAP (130, 40)
#> - C item IX
#> - C item.uk_code X,GAP (130, 40)
#> - C item.uk_code X,GAP,INSERT_INTENTION (130, 40) WAITING
#> + A item.PRIMARY X,REC_NOT_GAP (9000)
#> + A item.uk_code S,GAP (122, 9000)
#> + A item.uk_code X,GAP,INSERT_INTENTION (130, 40)
-- session C
ROLLBACK;
-- session A
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (9000)
#> - A item.uk_code S,GAP (122, 9000)
#> - A item.uk_code S,GAP (130, 40)
#> - A item.uk_code X,GAP,INSERT_INTENTION (130, 40)
