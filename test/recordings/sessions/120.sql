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
INSERT INTO item VALUES (10,170,15,4,'n0'),(20,110,10,1,'n1'),(30,160,5,1,'n2'),(40,130,20,2,'n3'),(50,150,15,2,'n4'),(60,140,5,0,'n5'),(70,120,10,4,'n6'),(80,100,10,0,'n7');

-- session A
BEGIN;
REPLACE INTO item VALUES (29,147,10,0,'new');
#> + A item IX
REPLACE INTO item VALUES (9000,149,10,0,'new');
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (58,147,10,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (147, 29)
#> + B item IX
#> + B item.uk_code S (147, 29) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (147, 29)
#> - B item.uk_code S (147, 29) WAITING
#> + B item.uk_code S,GAP (147, 58)
#> + B item.uk_code S,GAP (150, 50)
-- session B
REPLACE INTO item VALUES (79,148,10,0,'new');
#> + B item.uk_code S,GAP (148, 79)
COMMIT;
#> - B item IX
#> - B item.uk_code S,GAP (147, 58)
#> - B item.uk_code S,GAP (148, 79)
#> - B item.uk_code S,GAP (150, 50)
