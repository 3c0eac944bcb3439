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
INSERT INTO item VALUES (10,210,20,1,'n0'),(20,190,15,1,'n1'),(30,170,25,0,'n2'),(40,130,20,3,'n3'),(50,280,35,3,'n4'),(60,240,25,0,'n5'),(70,180,35,2,'n6'),(80,250,40,1,'n7'),(90,140,50,0,'n8'),(100,290,45,4,'n9'),(110,230,40,0,'n10'),(120,110,NULL,4,'n11'),(130,260,NULL,1,'n12'),(140,270,10,4,'n13'),(150,160,25,0,'n14'),(160,100,20,4,'n15'),(170,120,15,2,'n16'),(180,200,25,4,'n17'),(190,220,35,2,'n18'),(200,150,35,0,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 149;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (150)
