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
INSERT INTO item VALUES (10,250,55,1,'n0'),(20,150,75,4,'n1'),(30,200,40,2,'n2'),(40,130,15,2,'n3'),(50,290,15,4,'n4'),(60,240,NULL,4,'n5'),(70,220,25,1,'n6'),(80,170,20,1,'n7'),(90,NULL,10,1,'n8'),(100,360,50,3,'n9'),(110,390,30,2,'n10'),(120,370,5,3,'n11'),(130,310,70,0,'n12'),(140,300,75,2,'n13'),(150,280,60,2,'n14'),(160,350,40,4,'n15'),(170,NULL,NULL,2,'n16'),(180,320,50,1,'n17'),(190,180,60,2,'n18'),(200,230,30,4,'n19'),(210,NULL,55,0,'n20'),(220,110,75,1,'n21'),(230,330,10,0,'n22'),(240,120,20,0,'n23'),(250,210,25,0,'n24'),(260,340,45,3,'n25'),(270,100,25,2,'n26'),(280,NULL,30,0,'n27'),(290,190,40,1,'n28'),(300,140,20,2,'n29');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code < 130 ORDER BY code DESC LIMIT 3;
#> plan item range uk_code (Using where; Backward index scan; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (220)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (270)
#> + A item.uk_code X (100, 270)
#> + A item.uk_code X (110, 220)
#> + A item.uk_code X (120, 240)
#> + A item.uk_code X,GAP (130, 40)
