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
INSERT INTO item VALUES (10,130,10,2,'n0'),(20,120,5,4,'n1'),(30,150,5,4,'n2'),(40,160,20,3,'n3'),(50,100,5,2,'n4'),(60,140,NULL,2,'n5'),(70,110,5,4,'n6'),(80,170,20,3,'n7');

-- session A
BEGIN;
REPLACE INTO item VALUES (32,169,13,0,'new');
#> + A item IX
-- session B
BEGIN;
INSERT INTO item VALUES (18,170,13,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (20)
#> + B item.uk_code S (170, 80)
-- session A
REPLACE INTO item VALUES (78,169,13,0,'new');
#> waits
#> + A item.PRIMARY X,GAP (78)
#> + A item.PRIMARY X,GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (32)
#> + A item.uk_code X (170, 80) WAITING
#> + A item.uk_code X,GAP (169, 32)
#> + A item.uk_code X,REC_NOT_GAP (169, 32)
-- session B
INSERT IGNORE INTO item VALUES (83,170,13,0,'new');
#> + B item.PRIMARY X (supremum pseudo-record)
