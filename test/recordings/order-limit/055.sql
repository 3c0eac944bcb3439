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
INSERT INTO item VALUES (10,210,50,0,'n0'),(20,240,25,0,'n1'),(30,250,NULL,0,'n2'),(40,290,10,3,'n3'),(50,280,35,2,'n4'),(60,100,40,2,'n5'),(70,260,10,3,'n6'),(80,150,5,1,'n7'),(90,230,40,4,'n8'),(100,130,50,0,'n9'),(110,160,5,3,'n10'),(120,170,40,3,'n11'),(130,200,15,3,'n12'),(140,120,10,4,'n13'),(150,190,35,0,'n14'),(160,220,15,4,'n15'),(170,270,5,0,'n16'),(180,110,25,3,'n17'),(190,NULL,5,3,'n18'),(200,140,25,0,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE code = 132 ORDER BY code DESC LIMIT 1;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.uk_code X,GAP (140, 200)
