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
INSERT INTO item VALUES (10,NULL,10,3,'n0'),(20,130,5,2,'n1'),(30,NULL,10,3,'n2'),(40,100,5,1,'n3'),(50,140,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf > 10 FOR SHARE;
#> plan item range idx_shelf (Using index condition)
#> + A item IS
#> + A item.idx_shelf S (supremum pseudo-record)
DELETE FROM item WHERE shelf >= 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE code = 130;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (130, 20)
-- session A
ROLLBACK;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf S (supremum pseudo-record)
#> - A item.idx_shelf X (10, 10)
#> - A item.idx_shelf X (10, 30)
#> - A item.idx_shelf X (supremum pseudo-record)
-- session B
SELECT * FROM item WHERE id > 0 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["10",null,"10","3","n0"]
#> row ["30",null,"10","3","n2"]
#> row ["40","100","5","1","n3"]
#> row ["50","140","5","2","n4"]
#> + B item.PRIMARY X (10)
#> + B item.PRIMARY X (30)
#> + B item.PRIMARY X (40)
#> + B item.PRIMARY X (50)
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.PRIMARY X,GAP (20)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X (10)
#> - B item.PRIMARY X (30)
#> - B item.PRIMARY X (40)
#> - B item.PRIMARY X (50)
#> - B item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,REC_NOT_GAP (130, 20)
