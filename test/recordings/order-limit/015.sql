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
INSERT INTO item VALUES (10,120,40,2,'n0'),(20,110,10,0,'n1'),(30,140,NULL,3,'n2'),(40,100,45,2,'n3'),(50,220,20,4,'n4'),(60,250,40,4,'n5'),(70,230,40,3,'n6'),(80,160,25,3,'n7'),(90,180,25,2,'n8'),(100,190,50,2,'n9'),(110,260,45,4,'n10'),(120,150,45,3,'n11'),(130,NULL,50,1,'n12'),(140,170,30,4,'n13'),(150,NULL,5,1,'n14'),(160,130,50,0,'n15'),(170,210,40,1,'n16'),(180,290,20,4,'n17'),(190,NULL,10,2,'n18'),(200,270,5,1,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE id = 160 LIMIT 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (160)
