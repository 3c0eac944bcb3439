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
INSERT INTO item VALUES (10,250,50,4,'n0'),(20,230,45,2,'n1'),(30,NULL,5,0,'n2'),(40,120,5,3,'n3'),(50,110,15,1,'n4'),(60,180,NULL,2,'n5'),(70,130,5,3,'n6'),(80,150,40,4,'n7'),(90,NULL,30,0,'n8'),(100,260,NULL,4,'n9'),(110,170,15,3,'n10'),(120,290,25,4,'n11'),(130,280,40,2,'n12'),(140,220,10,1,'n13'),(150,190,40,2,'n14'),(160,140,35,3,'n15'),(170,270,5,1,'n16'),(180,160,20,0,'n17'),(190,200,NULL,3,'n18'),(200,240,40,3,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 280 ORDER BY id DESC FOR UPDATE;
#> plan item const uk_code
#> row ["130","280","40","2","n12"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.uk_code X,REC_NOT_GAP (280, 130)
