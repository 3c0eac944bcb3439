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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,170,15,4,'n1'),(30,100,20,2,'n2'),(40,NULL,NULL,3,'n3'),(50,NULL,NULL,0,'n4'),(60,120,15,3,'n5'),(70,160,20,1,'n6'),(80,150,10,0,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE shelf <= 15 ORDER BY shelf LIMIT 1;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (5, 10)
