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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,180,NULL,0,'n1'),(30,170,5,4,'n2'),(40,190,30,2,'n3'),(50,200,15,0,'n4'),(60,110,5,4,'n5'),(70,210,5,4,'n6'),(80,150,10,0,'n7'),(90,140,5,4,'n8'),(100,120,15,2,'n9'),(110,130,15,1,'n10'),(120,160,20,3,'n11');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (108,142,10,0,'new'),(0,130,10,1,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
#> + A item.PRIMARY X,GAP (110)
#> + A item.idx_shelf X,GAP (15, 50)
#> + A item.uk_code S (130, 110)
#> + A item.uk_code X,GAP (150, 80)
DELETE FROM item WHERE shelf = 20;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.idx_shelf X (20, 120)
#> + A item.idx_shelf X,GAP (30, 40)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,GAP (110)
#> - A item.PRIMARY X,REC_NOT_GAP (120)
#> - A item.idx_shelf X (20, 120)
#> - A item.idx_shelf X,GAP (15, 50)
#> - A item.idx_shelf X,GAP (30, 40)
#> - A item.uk_code S (130, 110)
#> - A item.uk_code X,GAP (150, 80)
