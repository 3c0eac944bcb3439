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
INSERT INTO item VALUES (10,190,20,1,'n0'),(20,230,20,4,'n1'),(30,120,NULL,4,'n2'),(40,250,5,4,'n3'),(50,NULL,5,3,'n4'),(60,210,40,4,'n5'),(70,130,45,2,'n6'),(80,NULL,25,4,'n7'),(90,240,40,2,'n8'),(100,NULL,25,3,'n9'),(110,NULL,30,3,'n10'),(120,100,5,4,'n11'),(130,NULL,30,3,'n12'),(140,280,10,4,'n13'),(150,200,15,1,'n14'),(160,220,35,0,'n15'),(170,260,5,4,'n16'),(180,290,35,0,'n17'),(190,150,20,3,'n18'),(200,110,15,1,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf < 20 LIMIT 1;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (5, 40)
