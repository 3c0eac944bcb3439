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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,100,10,4,'n1'),(30,140,5,1,'n2'),(40,110,10,3,'n3'),(50,130,10,4,'n4');

-- session B
BEGIN;
SELECT * FROM item WHERE id <= 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","120","10","3","n0"]
#> row ["20","100","10","4","n1"]
#> + B item IX
#> + B item.PRIMARY X (10)
#> + B item.PRIMARY X (20)
-- session A
BEGIN;
SELECT * FROM item WHERE id = 50 FOR SHARE;
#> plan item const PRIMARY
#> row ["50","130","10","4","n4"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (50)
-- session B
REPLACE INTO item VALUES (9000,100,10,0,'new');
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.PRIMARY X,GAP (9000)
#> + B item.uk_code X (100, 20)
#> + B item.uk_code X (110, 40)
#> + B item.uk_code X,GAP (100, 9000)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X (10)
#> - B item.PRIMARY X (20)
#> - B item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,GAP (9000)
#> - B item.uk_code X (100, 20)
#> - B item.uk_code X (110, 40)
#> - B item.uk_code X,GAP (100, 9000)
-- session A
INSERT INTO item VALUES (50,133,8,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
ROLLBACK;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
