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
INSERT INTO item VALUES (10,170,20,1,'n0'),(20,150,45,4,'n1'),(30,180,20,1,'n2'),(40,110,NULL,0,'n3'),(50,280,35,0,'n4'),(60,140,20,1,'n5'),(70,190,50,3,'n6'),(80,210,45,4,'n7'),(90,130,20,0,'n8'),(100,100,45,3,'n9'),(110,250,25,0,'n10'),(120,120,20,3,'n11'),(130,260,35,0,'n12'),(140,270,45,2,'n13'),(150,240,50,0,'n14'),(160,200,30,3,'n15'),(170,160,5,3,'n16'),(180,220,20,1,'n17'),(190,NULL,NULL,4,'n18'),(200,230,40,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code >= 243 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["110","250","25","0","n10"]
#> row ["130","260","35","0","n12"]
#> row ["140","270","45","2","n13"]
#> row ["50","280","35","0","n4"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X,REC_NOT_GAP (250, 110)
#> + A item.uk_code X,REC_NOT_GAP (260, 130)
#> + A item.uk_code X,REC_NOT_GAP (270, 140)
#> + A item.uk_code X,REC_NOT_GAP (280, 50)
