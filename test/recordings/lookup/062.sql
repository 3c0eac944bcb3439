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
INSERT INTO item VALUES (10,180,25,3,'n0'),(20,200,25,4,'n1'),(30,290,10,3,'n2'),(40,210,10,1,'n3'),(50,170,25,4,'n4'),(60,120,15,1,'n5'),(70,110,20,1,'n6'),(80,NULL,20,2,'n7'),(90,190,35,2,'n8'),(100,NULL,40,0,'n9'),(110,280,20,3,'n10'),(120,240,20,0,'n11'),(130,160,30,0,'n12'),(140,260,15,0,'n13'),(150,230,40,1,'n14'),(160,140,25,1,'n15'),(170,250,30,2,'n16'),(180,130,5,2,'n17'),(190,270,40,0,'n18'),(200,150,45,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE qty = 0 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["100",null,"40","0","n9"]
#> row ["120","240","20","0","n11"]
#> row ["130","160","30","0","n12"]
#> row ["140","260","15","0","n13"]
#> row ["190","270","40","0","n18"]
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
