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
INSERT INTO item VALUES (10,130,15,3,'n0'),(20,100,5,3,'n1'),(30,150,10,2,'n2'),(40,NULL,5,2,'n3'),(50,140,5,2,'n4'),(60,NULL,5,2,'n5'),(70,160,10,2,'n6'),(80,120,5,1,'n7');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (32,104,15,0,'new');
#> + B item IX
INSERT INTO item VALUES (59,104,15,0,'new');
#> error 1062
#> + B item.uk_code S,GAP (104, 32)
#> + B item.uk_code X,REC_NOT_GAP (104, 32)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (52,102,15,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code X,GAP,INSERT_INTENTION (104, 32) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> - A item.uk_code X,GAP,INSERT_INTENTION (104, 32) WAITING
#> - B item IX
#> - B item.uk_code S,GAP (104, 32)
#> - B item.uk_code X,REC_NOT_GAP (104, 32)
#> + A item.uk_code X,GAP,INSERT_INTENTION (104, 32)
-- session A
COMMIT;
#> - A item IX
#> - A item.uk_code X,GAP,INSERT_INTENTION (104, 32)
