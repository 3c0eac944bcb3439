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
INSERT INTO item VALUES (10,150,25,0,'n0'),(20,290,50,4,'n1'),(30,100,10,2,'n2'),(40,220,NULL,4,'n3'),(50,260,NULL,3,'n4'),(60,250,20,0,'n5'),(70,130,50,2,'n6'),(80,190,10,3,'n7'),(90,110,5,1,'n8'),(100,210,25,4,'n9'),(110,160,NULL,4,'n10'),(120,240,20,2,'n11'),(130,270,35,2,'n12'),(140,200,NULL,4,'n13'),(150,230,25,0,'n14'),(160,120,50,1,'n15'),(170,140,15,3,'n16'),(180,170,NULL,3,'n17'),(190,NULL,25,0,'n18'),(200,180,NULL,2,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE code BETWEEN 128 AND 200 ORDER BY code LIMIT 2 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["70","130","50","2","n6"]
#> row ["170","140","15","3","n16"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X (130, 70)
#> + A item.uk_code X (140, 170)
