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
INSERT INTO item VALUES (10,140,10,4,'n0'),(20,100,5,3,'n1'),(30,110,10,1,'n2'),(40,130,10,4,'n3'),(50,120,5,3,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE shelf > 9;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (supremum pseudo-record)
REPLACE INTO item VALUES (40,140,3,4,'new');
#> + A item.uk_code X (supremum pseudo-record)
#> + A item.uk_code X,GAP (140, 10)
#> + A item.uk_code X,GAP (140, 40)
#> + A item.uk_code X,REC_NOT_GAP (140, 10)
