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
INSERT INTO item VALUES (10,140,10,1,'n0'),(20,150,10,3,'n1'),(30,160,15,4,'n2'),(40,130,15,3,'n3'),(50,NULL,15,3,'n4'),(60,NULL,5,4,'n5'),(70,110,15,0,'n6'),(80,100,15,4,'n7');

-- session A
BEGIN;
INSERT INTO item VALUES (80,9000,15,2,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (80)
DELETE FROM item WHERE shelf = 15;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (15, 30)
#> + A item.idx_shelf X (15, 40)
#> + A item.idx_shelf X (15, 50)
#> + A item.idx_shelf X (15, 70)
#> + A item.idx_shelf X (15, 80)
#> + A item.idx_shelf X (supremum pseudo-record)
