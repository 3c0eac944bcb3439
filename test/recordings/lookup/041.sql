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
INSERT INTO item VALUES (10,230,15,1,'n0'),(20,120,10,2,'n1'),(30,290,25,2,'n2'),(40,100,5,2,'n3'),(50,150,NULL,0,'n4'),(60,280,NULL,3,'n5'),(70,270,15,4,'n6'),(80,250,5,0,'n7'),(90,190,25,4,'n8'),(100,170,10,4,'n9'),(110,220,45,0,'n10'),(120,210,35,1,'n11'),(130,140,40,2,'n12'),(140,110,25,0,'n13'),(150,130,10,3,'n14'),(160,180,20,0,'n15'),(170,NULL,20,0,'n16'),(180,160,40,0,'n17'),(190,260,50,4,'n18'),(200,200,NULL,0,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE qty = 3 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["60","280",null,"3","n5"]
#> row ["150","130","10","3","n14"]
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
