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
INSERT INTO item VALUES (10,150,5,0,'n0'),(20,110,20,2,'n1'),(30,NULL,10,4,'n2'),(40,170,10,0,'n3'),(50,100,NULL,4,'n4'),(60,120,10,4,'n5'),(70,140,NULL,1,'n6'),(80,130,15,4,'n7');

-- session B
BEGIN;
INSERT INTO item VALUES (72,123,9,0,'new');
#> + B item IX
-- session A
BEGIN;
REPLACE INTO item VALUES (78,122,9,0,'new');
#> + A item IX
-- session B
REPLACE INTO item VALUES (0,122,9,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (122, 78)
#> + B item.uk_code X (122, 78) WAITING
-- session A
INSERT INTO item VALUES (28,122,9,0,'new');
#> error 1062
#> + A item.PRIMARY X,GAP (30)
#> + A item.uk_code S,GAP (122, 78)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (30)
#> - A item.uk_code S,GAP (122, 78)
#> - A item.uk_code X,REC_NOT_GAP (122, 78)
#> - B item.uk_code X (122, 78) WAITING
#> + B item.PRIMARY X,GAP (0)
#> + B item.PRIMARY X,GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (78)
#> + B item.uk_code X (122, 78)
#> + B item.uk_code X,GAP (122, 0)
#> + B item.uk_code X,GAP (123, 72)
#> + B item.uk_code X,REC_NOT_GAP (123, 72)
