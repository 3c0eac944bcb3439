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
INSERT INTO item VALUES (10,140,25,3,'n0'),(20,220,10,0,'n1'),(30,160,30,2,'n2'),(40,170,10,4,'n3'),(50,130,20,3,'n4'),(60,230,5,2,'n5'),(70,250,40,2,'n6'),(80,190,45,0,'n7'),(90,180,35,4,'n8'),(100,120,20,3,'n9'),(110,260,35,4,'n10'),(120,110,35,0,'n11'),(130,100,10,4,'n12'),(140,270,NULL,2,'n13'),(150,240,10,4,'n14'),(160,210,35,3,'n15'),(170,150,NULL,1,'n16'),(180,280,50,4,'n17'),(190,290,40,3,'n18'),(200,200,5,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id > 190 ORDER BY id LIMIT 2 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["200","200","5","1","n19"]
#> + A item IX
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (supremum pseudo-record)
