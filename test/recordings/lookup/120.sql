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
INSERT INTO item VALUES (10,200,30,3,'n0'),(20,230,20,3,'n1'),(30,260,25,3,'n2'),(40,100,45,2,'n3'),(50,240,45,3,'n4'),(60,220,40,2,'n5'),(70,280,45,3,'n6'),(80,120,40,3,'n7'),(90,140,25,3,'n8'),(100,270,45,0,'n9'),(110,130,25,0,'n10'),(120,150,20,4,'n11'),(130,290,NULL,4,'n12'),(140,160,45,4,'n13'),(150,210,5,1,'n14'),(160,170,40,3,'n15'),(170,250,10,1,'n16'),(180,190,30,0,'n17'),(190,110,50,2,'n18'),(200,180,30,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 9000 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
