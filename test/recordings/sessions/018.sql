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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,170,5,3,'n1'),(30,160,10,3,'n2'),(40,130,NULL,4,'n3'),(50,110,10,4,'n4'),(60,150,15,4,'n5'),(70,120,10,4,'n6'),(80,100,15,0,'n7');

-- session B
BEGIN;
INSERT INTO item VALUES (23,129,9,0,'new');
#> + B item IX
INSERT INTO item VALUES (52,127,9,0,'new');
-- session A
BEGIN;
INSERT INTO item VALUES (22,127,9,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (127, 52) WAITING
#> + B item.uk_code X,REC_NOT_GAP (127, 52)
