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
INSERT INTO item VALUES (10,280,5,3,'n0'),(20,250,20,1,'n1'),(30,290,10,1,'n2'),(40,190,10,0,'n3'),(50,120,50,1,'n4'),(60,170,50,4,'n5'),(70,100,30,3,'n6'),(80,270,10,4,'n7'),(90,NULL,30,0,'n8'),(100,110,5,2,'n9'),(110,260,20,1,'n10'),(120,160,30,3,'n11'),(130,210,15,3,'n12'),(140,240,15,3,'n13'),(150,130,45,2,'n14'),(160,200,15,1,'n15'),(170,NULL,35,1,'n16'),(180,220,5,4,'n17'),(190,230,20,2,'n18'),(200,140,20,4,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id >= 60 AND id < 101 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["60","170","50","4","n5"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
