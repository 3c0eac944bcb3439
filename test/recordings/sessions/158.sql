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
INSERT INTO item VALUES (10,120,NULL,1,'n0'),(20,100,5,3,'n1'),(30,110,5,2,'n2'),(40,130,10,0,'n3'),(50,140,10,1,'n4');

-- session B
BEGIN;
SELECT * FROM item WHERE id = 50 FOR UPDATE;
#> plan item const PRIMARY
#> row ["50","140","10","1","n4"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
BEGIN;
SELECT * FROM item WHERE id = 52 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
DELETE FROM item WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session B
INSERT INTO item VALUES (21,102,12,1,'new'),(42,98,10,1,'new');
#> waits
#> + B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session A
SELECT * FROM item WHERE id = 40 FOR UPDATE;
#> plan item const PRIMARY
#> row ["40","130","10","0","n3"]
#> + A item.PRIMARY X,REC_NOT_GAP (40)
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> + B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record)
