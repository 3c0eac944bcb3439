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
INSERT INTO item VALUES (10,140,10,2,'n0'),(20,280,50,2,'n1'),(30,NULL,20,4,'n2'),(40,220,20,4,'n3'),(50,130,25,1,'n4'),(60,NULL,20,4,'n5'),(70,200,45,4,'n6'),(80,170,20,1,'n7'),(90,160,40,3,'n8'),(100,260,20,4,'n9'),(110,NULL,25,1,'n10'),(120,110,45,0,'n11'),(130,190,50,0,'n12'),(140,150,45,4,'n13'),(150,120,50,1,'n14'),(160,230,10,3,'n15'),(170,250,20,2,'n16'),(180,270,20,2,'n17'),(190,180,50,0,'n18'),(200,290,NULL,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code IS NULL LOCK IN SHARE MODE;
#> plan item ref uk_code (Using index condition)
#> row ["30",null,"20","4","n2"]
#> row ["60",null,"20","4","n5"]
#> row ["110",null,"25","1","n10"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (110)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.uk_code S (NULL, 110)
#> + A item.uk_code S (NULL, 30)
#> + A item.uk_code S (NULL, 60)
#> + A item.uk_code S,GAP (110, 120)
