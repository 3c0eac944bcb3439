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
INSERT INTO item VALUES (10,NULL,15,3,'n0'),(20,130,20,1,'n1'),(30,170,10,2,'n2'),(40,110,10,1,'n3'),(50,120,5,4,'n4'),(60,NULL,5,1,'n5'),(70,100,20,0,'n6'),(80,150,15,3,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
INSERT INTO item VALUES (40,110,5,0,'again');
#> + A item.uk_code S,GAP (110, 40)
#> + A item.uk_code S,GAP (120, 50)
#> + A item.uk_code X,REC_NOT_GAP (110, 40)
