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
INSERT INTO item VALUES (10,140,10,0,'n0'),(20,130,5,1,'n1'),(30,170,15,0,'n2'),(40,160,20,3,'n3'),(50,NULL,10,4,'n4'),(60,100,15,4,'n5'),(70,120,20,1,'n6'),(80,150,5,1,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf <= 10 ORDER BY shelf LIMIT 2;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (5, 80)
