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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,140,10,1,'n1'),(30,120,5,1,'n2'),(40,100,5,1,'n3'),(50,130,5,1,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 52 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
REPLACE INTO item VALUES (0,100,9,4,'new');
#> + A item.PRIMARY X,GAP (0)
#> + A item.PRIMARY X,GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X (100, 40)
#> + A item.uk_code X (110, 10)
#> + A item.uk_code X,GAP (100, 0)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,GAP (0)
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.uk_code X (100, 40)
#> - A item.uk_code X (110, 10)
#> - A item.uk_code X,GAP (100, 0)
-- session B
BEGIN;
DELETE FROM item WHERE code = 132;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.uk_code X,GAP (140, 20)
INSERT INTO item VALUES (20,140,8,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,GAP (140, 20)
