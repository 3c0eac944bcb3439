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
INSERT INTO item VALUES (10,130,15,3,'n0'),(20,NULL,NULL,3,'n1'),(30,110,10,4,'n2'),(40,120,20,2,'n3'),(50,100,5,2,'n4'),(60,150,5,3,'n5'),(70,140,5,2,'n6'),(80,170,5,2,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 15;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (15, 10)
#> + A item.idx_shelf X,GAP (20, 40)
