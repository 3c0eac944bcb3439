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
INSERT INTO item VALUES (10,130,10,0,'n0'),(20,120,5,4,'n1'),(30,140,10,1,'n2'),(40,100,5,1,'n3'),(50,110,5,0,'n4');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf >= 5 AND shelf < 10 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["20","120","5","4","n1"]
#> row ["40","100","5","1","n3"]
#> row ["50","110","5","0","n4"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X (10, 10)
#> + B item.idx_shelf X (5, 20)
#> + B item.idx_shelf X (5, 40)
#> + B item.idx_shelf X (5, 50)
-- session A
BEGIN;
REPLACE INTO item VALUES (32,100,8,4,'new');
#> waits
#> + A item IX
#> + A item.PRIMARY X,GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> + A item.uk_code X (100, 40)
-- session B
INSERT INTO item VALUES (0,139,8,4,'new');
#> + B item.idx_shelf X,GAP (8, 0)
ROLLBACK;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.idx_shelf X (10, 10)
#> - B item.idx_shelf X (5, 20)
#> - B item.idx_shelf X (5, 40)
#> - B item.idx_shelf X (5, 50)
#> - B item.idx_shelf X,GAP (8, 0)
#> + A item.PRIMARY X,GAP (32)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X (110, 50)
#> + A item.uk_code X,GAP (100, 32)
