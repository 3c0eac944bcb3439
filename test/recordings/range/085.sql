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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,120,5,3,'n1'),(30,100,NULL,2,'n2'),(40,110,20,2,'n3'),(50,170,5,0,'n4'),(60,160,15,4,'n5'),(70,130,10,3,'n6'),(80,150,15,0,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf <= 9 AND qty < 0;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (10, 70)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (5, 50)
