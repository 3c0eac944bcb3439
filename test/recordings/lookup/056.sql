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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,130,10,2,'n1'),(30,120,5,0,'n2'),(40,110,10,1,'n3'),(50,NULL,5,3,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 5 AND qty < 0 FOR SHARE;
#> plan item ref idx_shelf (Using where)
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.idx_shelf S (5, 10)
#> + A item.idx_shelf S (5, 30)
#> + A item.idx_shelf S (5, 50)
#> + A item.idx_shelf S,GAP (10, 20)
