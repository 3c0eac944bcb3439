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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,100,5,3,'n1'),(30,NULL,10,2,'n2'),(40,140,5,0,'n3'),(50,130,5,2,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
INSERT INTO item VALUES (10,110,5,0,'again');
#> + A item.uk_code S,GAP (110, 10)
#> + A item.uk_code S,GAP (130, 50)
#> + A item.uk_code X,REC_NOT_GAP (110, 10)
