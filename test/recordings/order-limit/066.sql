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
INSERT INTO item VALUES (10,130,10,2,'n0'),(20,160,NULL,1,'n1'),(30,100,20,0,'n2'),(40,250,15,1,'n3'),(50,NULL,5,2,'n4'),(60,290,10,2,'n5'),(70,220,40,1,'n6'),(80,200,25,1,'n7'),(90,180,25,3,'n8'),(100,260,25,2,'n9'),(110,280,15,1,'n10'),(120,140,35,3,'n11'),(130,230,25,4,'n12'),(140,210,25,1,'n13'),(150,NULL,15,4,'n14'),(160,NULL,45,3,'n15'),(170,190,20,2,'n16'),(180,270,20,4,'n17'),(190,240,25,0,'n18'),(200,150,10,3,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE qty >= 4 AND qty > 0 LIMIT 1 FOR SHARE;
#> plan item ALL (Using where)
#> row ["130","230","25","4","n12"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (100)
#> + A item.PRIMARY S (110)
#> + A item.PRIMARY S (120)
#> + A item.PRIMARY S (130)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
