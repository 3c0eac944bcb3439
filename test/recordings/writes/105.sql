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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,NULL,10,3,'n1'),(30,110,5,1,'n2');

-- session A
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item VALUES (31,110,5,0,'again');
#> + A item.uk_code S,GAP (110, 30)
#> + A item.uk_code S,GAP (110, 31)
#> + A item.uk_code S,GAP (120, 10)
#> + A item.uk_code X,REC_NOT_GAP (110, 30)
