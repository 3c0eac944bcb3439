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
INSERT INTO item VALUES (10,120,15,4,'n0'),(20,160,15,0,'n1'),(30,140,5,0,'n2'),(40,170,5,1,'n3'),(50,NULL,NULL,4,'n4'),(60,110,10,0,'n5'),(70,100,10,3,'n6'),(80,130,15,3,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 102 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + B item IS
#> + B item.uk_code S,GAP (110, 60)
INSERT INTO item VALUES (31,102,5,0,'new');
#> + B item IX
#> + B item.uk_code S,GAP (102, 31)
-- session A
BEGIN;
DELETE FROM item WHERE code = 102;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.uk_code X,REC_NOT_GAP (102, 31) WAITING
#> + B item.uk_code X,REC_NOT_GAP (102, 31)
