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
INSERT INTO item VALUES (10,190,40,2,'n0'),(20,150,40,3,'n1'),(30,220,20,1,'n2'),(40,260,40,2,'n3'),(50,140,40,4,'n4'),(60,270,50,4,'n5'),(70,290,10,1,'n6'),(80,170,30,2,'n7'),(90,230,5,2,'n8'),(100,210,35,2,'n9'),(110,240,50,2,'n10'),(120,200,40,0,'n11'),(130,NULL,5,2,'n12'),(140,180,30,1,'n13'),(150,NULL,NULL,4,'n14'),(160,110,10,4,'n15'),(170,NULL,30,1,'n16'),(180,120,5,2,'n17'),(190,280,25,1,'n18'),(200,NULL,35,2,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf BETWEEN 7 AND 9000 ORDER BY shelf DESC;
#> plan item index PRIMARY (Using where; Using filesort)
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
