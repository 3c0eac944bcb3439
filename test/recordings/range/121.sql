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
INSERT INTO item VALUES (10,100,20,3,'n0'),(20,110,20,1,'n1'),(30,170,5,1,'n2'),(40,130,20,1,'n3'),(50,140,10,2,'n4'),(60,150,5,4,'n5'),(70,120,5,4,'n6'),(80,160,10,3,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id BETWEEN 40 AND 40 AND qty = 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
