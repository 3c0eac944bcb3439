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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,100,5,2,'n1'),(30,110,10,3,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (11,NULL,11,3,'new'),(11,100,4,3,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (20)
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.uk_code X,GAP (100, 20)
REPLACE INTO item VALUES (33,99,5,1,'new');
#> + A item.uk_code X,GAP (99, 33)
