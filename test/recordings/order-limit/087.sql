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
INSERT INTO item VALUES (10,130,40,2,'n0'),(20,270,10,1,'n1'),(30,240,40,4,'n2'),(40,120,10,1,'n3'),(50,190,5,3,'n4'),(60,180,20,2,'n5'),(70,NULL,20,2,'n6'),(80,200,40,1,'n7'),(90,220,20,3,'n8'),(100,290,20,4,'n9'),(110,140,20,3,'n10'),(120,250,NULL,1,'n11'),(130,110,25,1,'n12'),(140,170,50,4,'n13'),(150,100,20,2,'n14'),(160,280,30,1,'n15'),(170,210,50,0,'n16'),(180,230,NULL,0,'n17'),(190,160,45,2,'n18'),(200,260,5,4,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 60 AND 149 AND qty = 0 ORDER BY id DESC LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where; Backward index scan)
#> + A item IS
#> + A item.PRIMARY S (100)
#> + A item.PRIMARY S (110)
#> + A item.PRIMARY S (120)
#> + A item.PRIMARY S (130)
#> + A item.PRIMARY S (140)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
#> + A item.PRIMARY S,GAP (150)
