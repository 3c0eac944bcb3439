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
INSERT INTO item VALUES (10,150,5,0,'n0'),(20,NULL,15,0,'n1'),(30,160,10,3,'n2'),(40,NULL,20,4,'n3'),(50,130,5,2,'n4'),(60,170,20,2,'n5'),(70,140,5,0,'n6'),(80,120,5,1,'n7');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (8,120,15,0,'new');
#> error 1062
#> + C item IX
#> + C item.uk_code S (120, 80)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (82,119,15,0,'new');
#> waits
#> + B item IX
#> + B item.uk_code X,GAP,INSERT_INTENTION (120, 80) WAITING
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (19,120,15,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code X (120, 80) WAITING
-- session C
INSERT INTO item VALUES (82,119,15,0,'new');
#> deadlock
#> A resumes: ok
#> - A item.uk_code X (120, 80) WAITING
#> - C item IX
#> - C item.uk_code S (120, 80)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.uk_code X (120, 80)
#> + A item.uk_code X (130, 50)
#> + A item.uk_code X,GAP (120, 19)
#> + B item.PRIMARY X,REC_NOT_GAP (82)
#> + B item.uk_code X,GAP,INSERT_INTENTION (120, 80)
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.uk_code X (120, 80)
#> - A item.uk_code X (130, 50)
#> - A item.uk_code X,GAP (120, 19)
#> - B item.uk_code X,GAP,INSERT_INTENTION (120, 80) WAITING
-- session B
REPLACE INTO item VALUES (59,121,15,0,'new');
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (82)
#> - B item.uk_code X,GAP,INSERT_INTENTION (120, 80)
