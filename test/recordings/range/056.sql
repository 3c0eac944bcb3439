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
INSERT INTO item VALUES (10,NULL,35,4,'n0'),(20,120,40,1,'n1'),(30,230,20,3,'n2'),(40,NULL,30,2,'n3'),(50,260,30,1,'n4'),(60,110,15,1,'n5'),(70,180,25,2,'n6'),(80,190,10,0,'n7'),(90,100,20,1,'n8'),(100,130,10,4,'n9'),(110,250,15,4,'n10'),(120,200,25,1,'n11'),(130,220,5,1,'n12'),(140,280,50,1,'n13'),(150,240,35,1,'n14'),(160,140,30,4,'n15'),(170,210,10,3,'n16'),(180,270,40,4,'n17'),(190,170,20,1,'n18'),(200,290,35,3,'n19');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf > 50 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
