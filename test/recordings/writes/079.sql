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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,130,10,3,'n1'),(30,NULL,20,3,'n2'),(40,150,15,2,'n3'),(50,170,5,2,'n4'),(60,120,10,2,'n5'),(70,160,10,4,'n6'),(80,110,10,2,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
INSERT INTO item VALUES (11,140,5,0,'again');
#> + A item.uk_code S,GAP (140, 10)
#> + A item.uk_code S,GAP (140, 11)
#> + A item.uk_code S,GAP (150, 40)
#> + A item.uk_code X,REC_NOT_GAP (140, 10)
