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
INSERT INTO item VALUES (10,280,5,1,'n0'),(20,210,45,0,'n1'),(30,220,30,0,'n2'),(40,290,20,0,'n3'),(50,230,15,4,'n4'),(60,130,40,2,'n5'),(70,150,5,1,'n6'),(80,260,15,2,'n7'),(90,110,40,4,'n8'),(100,200,40,0,'n9'),(110,170,30,1,'n10'),(120,190,15,4,'n11'),(130,250,20,0,'n12'),(140,270,50,3,'n13'),(150,140,15,0,'n14'),(160,100,10,3,'n15'),(170,120,15,3,'n16'),(180,160,10,4,'n17'),(190,240,50,0,'n18'),(200,180,40,4,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 18;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (20, 40)
