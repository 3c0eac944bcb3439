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
INSERT INTO item VALUES (10,130,5,1,'n0'),(20,110,5,0,'n1'),(30,100,5,2,'n2'),(40,140,10,0,'n3'),(50,120,5,1,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
INSERT INTO item VALUES (41,140,5,0,'again');
#> + A item.uk_code S (supremum pseudo-record)
#> + A item.uk_code S,GAP (140, 40)
#> + A item.uk_code S,GAP (140, 41)
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
