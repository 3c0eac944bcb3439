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
INSERT INTO item VALUES (10,130,20,0,'n0'),(20,160,10,0,'n1'),(30,120,5,0,'n2'),(40,110,5,2,'n3'),(50,100,10,1,'n4'),(60,150,10,2,'n5'),(70,170,15,1,'n6'),(80,140,15,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (23,121,4,0,'new');
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (48,120,4,0,'new');
#> + B item IX
#> + B item.uk_code S (120, 30)
-- session A
INSERT INTO item VALUES (31,121,4,0,'new');
#> error 1062
#> + A item.uk_code S,GAP (121, 23)
#> + A item.uk_code X,REC_NOT_GAP (121, 23)
-- session B
INSERT INTO item VALUES (83,121,4,0,'new');
#> waits
#> + B item.uk_code S (121, 23) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.uk_code S,GAP (121, 23)
#> - A item.uk_code X,REC_NOT_GAP (121, 23)
#> - B item.uk_code S (121, 23) WAITING
#> + B item.uk_code S,GAP (121, 83)
#> + B item.uk_code S,GAP (130, 10)
