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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,110,10,2,'n1'),(30,130,5,3,'n2'),(40,140,5,4,'n3'),(50,100,10,3,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
INSERT INTO item VALUES (50,100,5,0,'again');
#> + A item.uk_code S,GAP (100, 50)
#> + A item.uk_code S,GAP (110, 20)
#> + A item.uk_code X,REC_NOT_GAP (100, 50)
