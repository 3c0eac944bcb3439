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
INSERT INTO item VALUES (10,150,20,1,'n0'),(20,200,25,3,'n1'),(30,260,30,1,'n2'),(40,140,10,3,'n3'),(50,210,50,0,'n4'),(60,270,40,1,'n5'),(70,220,NULL,4,'n6'),(80,290,5,4,'n7'),(90,160,25,1,'n8'),(100,280,15,3,'n9'),(110,110,50,0,'n10'),(120,170,5,4,'n11'),(130,190,35,1,'n12'),(140,100,20,4,'n13'),(150,240,10,0,'n14'),(160,180,30,3,'n15'),(170,250,NULL,2,'n16'),(180,120,40,3,'n17'),(190,230,NULL,2,'n18'),(200,130,10,0,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE id > 190 ORDER BY id DESC;
#> plan item range PRIMARY (Using where; Backward index scan)
#> + A item IX
#> + A item.PRIMARY X (190)
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (supremum pseudo-record)
