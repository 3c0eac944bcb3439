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
INSERT INTO item VALUES (10,110,15,4,'n0'),(20,130,10,0,'n1'),(30,120,10,1,'n2'),(40,150,10,1,'n3'),(50,140,20,0,'n4'),(60,160,15,0,'n5'),(70,100,15,4,'n6'),(80,170,10,4,'n7');

-- session C
BEGIN;
INSERT INTO item VALUES (53,111,20,0,'new');
#> + C item IX
-- session A
BEGIN;
INSERT INTO item VALUES (83,110,20,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (110, 10)
INSERT INTO item VALUES (31,109,20,0,'new');
#> + A item.uk_code S,GAP (109, 31)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.uk_code S (110, 10)
#> - A item.uk_code S,GAP (109, 31)
-- session B
BEGIN;
INSERT INTO item VALUES (38,110,20,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (40)
#> + B item.uk_code S (110, 10)
-- session C
REPLACE INTO item VALUES (18,111,20,0,'new');
#> + C item.PRIMARY X,GAP (18)
#> + C item.PRIMARY X,GAP (20)
#> + C item.PRIMARY X,REC_NOT_GAP (53)
#> + C item.uk_code X (120, 30)
#> + C item.uk_code X,GAP (111, 18)
#> + C item.uk_code X,GAP (111, 53)
#> + C item.uk_code X,REC_NOT_GAP (111, 53)
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,GAP (18)
#> - C item.PRIMARY X,GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (53)
#> - C item.uk_code X (120, 30)
#> - C item.uk_code X,GAP (111, 18)
#> - C item.uk_code X,GAP (111, 53)
#> - C item.uk_code X,REC_NOT_GAP (111, 53)
-- session B
REPLACE INTO item VALUES (81,109,20,0,'new');
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.PRIMARY X,GAP (81)
#> + B item.PRIMARY X,REC_NOT_GAP (31)
#> + B item.uk_code S,GAP (109, 81)
#> + B item.uk_code X (109, 31)
#> + B item.uk_code X (110, 10)
#> + B item.uk_code X,GAP (109, 81)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,GAP (40)
#> - B item.PRIMARY X,GAP (81)
#> - B item.PRIMARY X,REC_NOT_GAP (31)
#> - B item.uk_code S (110, 10)
#> - B item.uk_code S,GAP (109, 81)
#> - B item.uk_code X (109, 31)
#> - B item.uk_code X (110, 10)
#> - B item.uk_code X,GAP (109, 81)
