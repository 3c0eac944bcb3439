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
INSERT INTO item VALUES (10,170,30,0,'n0'),(20,270,15,0,'n1'),(30,150,15,4,'n2'),(40,210,45,4,'n3'),(50,200,50,3,'n4'),(60,160,30,2,'n5'),(70,280,5,4,'n6'),(80,NULL,NULL,2,'n7'),(90,240,20,2,'n8'),(100,120,30,0,'n9'),(110,180,40,1,'n10'),(120,250,20,2,'n11'),(130,100,50,0,'n12'),(140,230,50,4,'n13'),(150,290,25,3,'n14'),(160,NULL,35,1,'n15'),(170,140,35,4,'n16'),(180,130,50,3,'n17'),(190,190,50,0,'n18'),(200,260,45,0,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty = 1;
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (100)
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (130)
#> + A item.PRIMARY X (140)
#> + A item.PRIMARY X (150)
#> + A item.PRIMARY X (160)
#> + A item.PRIMARY X (170)
#> + A item.PRIMARY X (180)
#> + A item.PRIMARY X (190)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (90)
#> + A item.PRIMARY X (supremum pseudo-record)
