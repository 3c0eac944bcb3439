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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,110,NULL,0,'n1'),(30,130,15,3,'n2'),(40,NULL,NULL,2,'n3'),(50,NULL,15,0,'n4'),(60,NULL,10,1,'n5'),(70,160,15,2,'n6'),(80,170,5,1,'n7');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (41,101,11,0,'new');
#> + B item IX
REPLACE INTO item VALUES (63,101,11,0,'new');
#> + B item.PRIMARY X,GAP (63)
#> + B item.PRIMARY X,GAP (70)
#> + B item.PRIMARY X,REC_NOT_GAP (41)
#> + B item.uk_code X (110, 20)
#> + B item.uk_code X,GAP (101, 41)
#> + B item.uk_code X,GAP (101, 63)
#> + B item.uk_code X,REC_NOT_GAP (101, 41)
-- session A
BEGIN;
REPLACE INTO item VALUES (41,99,11,0,'new');
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (41) WAITING
