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
INSERT INTO item VALUES (10,120,50,0,'n0'),(20,170,45,0,'n1'),(30,160,45,0,'n2'),(40,NULL,15,4,'n3'),(50,NULL,25,0,'n4'),(60,280,45,1,'n5'),(70,180,5,4,'n6'),(80,290,15,2,'n7'),(90,190,20,3,'n8'),(100,110,15,0,'n9'),(110,250,25,1,'n10'),(120,NULL,20,0,'n11'),(130,270,30,4,'n12'),(140,130,40,1,'n13'),(150,220,15,4,'n14'),(160,240,15,2,'n15'),(170,230,20,1,'n16'),(180,100,40,2,'n17'),(190,260,15,4,'n18'),(200,210,45,2,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE id = 141 AND qty = 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (150)
