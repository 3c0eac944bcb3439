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
INSERT INTO item VALUES (10,170,10,4,'n0'),(20,100,15,4,'n1'),(30,130,20,2,'n2'),(40,110,15,3,'n3'),(50,140,20,2,'n4'),(60,150,10,1,'n5'),(70,160,5,4,'n6'),(80,120,5,0,'n7');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (59,151,10,0,'new');
#> + B item IX
INSERT IGNORE INTO item VALUES (22,149,10,0,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (68,149,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (149, 22) WAITING
#> + B item.uk_code X,REC_NOT_GAP (149, 22)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (69,151,10,0,'new');
#> waits
#> + B item.uk_code X,REC_NOT_GAP (151, 59)
#> + C item IX
#> + C item.uk_code S (151, 59) WAITING
-- session B
COMMIT;
#> A resumes: error 1062
#> C resumes: ok
#> - A item.uk_code S (149, 22) WAITING
#> - B item IX
#> - B item.uk_code X,REC_NOT_GAP (149, 22)
#> - B item.uk_code X,REC_NOT_GAP (151, 59)
#> - C item.uk_code S (151, 59) WAITING
#> + A item.uk_code S (149, 22)
#> + C item.uk_code S (151, 59)
-- session A
INSERT IGNORE INTO item VALUES (9000,151,10,0,'new');
#> + A item.uk_code S (151, 59)
-- session C
ROLLBACK;
#> - C item IX
#> - C item.uk_code S (151, 59)
