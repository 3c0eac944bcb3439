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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,NULL,10,4,'n1'),(30,100,10,4,'n2');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (20,120,10,2,'new');
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (20)
INSERT INTO item VALUES (10,101,10,1,'new'),(13,123,10,4,'new');
#> error 1062
#> + B item.PRIMARY S,REC_NOT_GAP (10)
-- session A
BEGIN;
INSERT INTO item VALUES (9000,99,13,0,'new'),(20,100,10,2,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.uk_code X,GAP (100, 30)
SELECT * FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY
#> row ["30","100","10","4","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
REPLACE INTO item VALUES (9000,121,9,4,'new');
#> + A item.PRIMARY X,GAP (9000)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,GAP (9000)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - A item.uk_code X,GAP (100, 30)
