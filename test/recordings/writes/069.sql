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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,140,5,3,'n1'),(30,100,5,1,'n2'),(40,130,10,4,'n3'),(50,120,5,0,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
INSERT INTO item VALUES (51,120,5,0,'again');
#> + A item.uk_code S,GAP (120, 50)
#> + A item.uk_code S,GAP (120, 51)
#> + A item.uk_code S,GAP (130, 40)
#> + A item.uk_code X,REC_NOT_GAP (120, 50)
