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
INSERT INTO item VALUES (10,160,5,4,'n0'),(20,180,15,4,'n1'),(30,140,20,1,'n2'),(40,130,25,3,'n3'),(50,NULL,5,3,'n4'),(60,150,10,2,'n5'),(70,210,25,3,'n6'),(80,110,15,0,'n7'),(90,170,25,2,'n8'),(100,NULL,15,4,'n9'),(110,190,15,3,'n10'),(120,100,5,0,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id < 80;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X,GAP (80)
