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
INSERT INTO item VALUES (10,150,30,0,'n0'),(20,110,35,4,'n1'),(30,220,25,1,'n2'),(40,290,10,0,'n3'),(50,230,30,4,'n4'),(60,280,35,0,'n5'),(70,270,5,0,'n6'),(80,140,30,1,'n7'),(90,160,50,1,'n8'),(100,NULL,35,0,'n9'),(110,NULL,15,0,'n10'),(120,200,35,4,'n11'),(130,240,5,0,'n12'),(140,170,15,1,'n13'),(150,100,45,0,'n14'),(160,190,45,3,'n15'),(170,250,40,2,'n16'),(180,210,40,0,'n17'),(190,120,35,1,'n18'),(200,130,10,1,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE qty >= 2 ORDER BY id LIMIT 1;
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
