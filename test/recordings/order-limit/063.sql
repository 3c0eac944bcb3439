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
INSERT INTO item VALUES (10,190,30,1,'n0'),(20,250,5,2,'n1'),(30,270,35,2,'n2'),(40,220,30,2,'n3'),(50,290,25,4,'n4'),(60,260,20,1,'n5'),(70,280,45,2,'n6'),(80,130,35,3,'n7'),(90,200,30,4,'n8'),(100,NULL,25,4,'n9'),(110,NULL,50,0,'n10'),(120,140,20,1,'n11'),(130,240,45,3,'n12'),(140,160,20,3,'n13'),(150,NULL,25,2,'n14'),(160,150,50,0,'n15'),(170,100,50,0,'n16'),(180,NULL,30,3,'n17'),(190,210,15,1,'n18'),(200,120,NULL,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code > 219 LIMIT 2 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> row ["40","220","30","2","n3"]
#> row ["130","240","45","3","n12"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (130)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.uk_code S,REC_NOT_GAP (220, 40)
#> + A item.uk_code S,REC_NOT_GAP (240, 130)
