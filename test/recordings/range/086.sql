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
INSERT INTO item VALUES (10,260,20,1,'n0'),(20,NULL,35,2,'n1'),(30,180,40,2,'n2'),(40,NULL,10,2,'n3'),(50,280,15,0,'n4'),(60,170,10,1,'n5'),(70,290,5,2,'n6'),(80,140,10,4,'n7'),(90,NULL,50,1,'n8'),(100,160,35,3,'n9'),(110,120,20,3,'n10'),(120,NULL,15,3,'n11'),(130,210,10,2,'n12'),(140,190,35,4,'n13'),(150,220,25,1,'n14'),(160,110,40,2,'n15'),(170,200,15,0,'n16'),(180,130,25,1,'n17'),(190,230,35,4,'n18'),(200,100,15,4,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id >= 192;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (supremum pseudo-record)
