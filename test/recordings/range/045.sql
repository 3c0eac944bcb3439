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
INSERT INTO item VALUES (10,260,25,4,'n0'),(20,130,35,4,'n1'),(30,150,35,3,'n2'),(40,280,5,3,'n3'),(50,270,10,1,'n4'),(60,240,20,1,'n5'),(70,170,40,4,'n6'),(80,190,35,4,'n7'),(90,210,35,0,'n8'),(100,290,20,2,'n9'),(110,NULL,30,4,'n10'),(120,200,35,2,'n11'),(130,160,25,0,'n12'),(140,250,NULL,3,'n13'),(150,220,30,2,'n14'),(160,NULL,30,0,'n15'),(170,180,40,2,'n16'),(180,230,25,0,'n17'),(190,110,35,1,'n18'),(200,120,40,4,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id <= 110 AND qty = 0 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["90","210","35","0","n8"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (100)
#> + A item.PRIMARY S (110)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
