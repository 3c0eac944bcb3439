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
INSERT INTO item VALUES (10,200,5,1,'n0'),(20,NULL,20,1,'n1'),(30,110,30,4,'n2'),(40,160,5,1,'n3'),(50,100,20,2,'n4'),(60,180,30,1,'n5'),(70,190,10,2,'n6'),(80,210,10,3,'n7'),(90,140,15,0,'n8'),(100,170,20,3,'n9'),(110,120,25,0,'n10'),(120,130,5,1,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE qty = 1;
#> plan item ALL (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (100)
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (90)
#> + A item.PRIMARY X (supremum pseudo-record)
