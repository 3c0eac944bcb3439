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
INSERT INTO item VALUES (10,170,30,1,'n0'),(20,180,20,2,'n1'),(30,110,30,0,'n2'),(40,210,5,2,'n3'),(50,140,25,4,'n4'),(60,130,30,0,'n5'),(70,200,10,3,'n6'),(80,100,10,1,'n7'),(90,160,5,4,'n8'),(100,190,15,3,'n9'),(110,150,25,4,'n10'),(120,120,20,4,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE (qty = 1 OR qty > 3);
#> plan item index PRIMARY (Using where)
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
