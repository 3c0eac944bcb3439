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
INSERT INTO item VALUES (10,260,40,0,'n0'),(20,NULL,25,4,'n1'),(30,NULL,10,1,'n2'),(40,120,15,1,'n3'),(50,290,10,0,'n4'),(60,130,20,3,'n5'),(70,170,35,3,'n6'),(80,110,40,2,'n7'),(90,210,25,0,'n8'),(100,190,40,3,'n9'),(110,200,20,1,'n10'),(120,280,10,1,'n11'),(130,250,50,4,'n12'),(140,160,50,4,'n13'),(150,220,NULL,0,'n14'),(160,150,45,0,'n15'),(170,NULL,20,3,'n16'),(180,100,50,1,'n17'),(190,NULL,5,3,'n18'),(200,230,35,3,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 0 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 190)
