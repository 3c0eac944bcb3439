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
INSERT INTO item VALUES (10,120,15,0,'n0'),(20,100,10,3,'n1'),(30,130,10,1,'n2'),(40,140,20,4,'n3'),(50,170,5,4,'n4'),(60,110,5,1,'n5'),(70,NULL,15,4,'n6'),(80,160,5,3,'n7');

-- session A
BEGIN;
REPLACE INTO item VALUES (73,123,7,0,'new');
#> + A item IX
INSERT INTO item VALUES (69,124,7,0,'new');
-- session B
BEGIN;
INSERT INTO item VALUES (81,124,7,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (124, 69)
#> + B item IX
#> + B item.uk_code S (124, 69) WAITING
-- session A
COMMIT;
#> B resumes: error 1062
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (124, 69)
#> - B item.uk_code S (124, 69) WAITING
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.uk_code S (124, 69)
