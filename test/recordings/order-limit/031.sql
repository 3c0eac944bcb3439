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
INSERT INTO item VALUES (10,220,10,0,'n0'),(20,160,45,2,'n1'),(30,120,15,4,'n2'),(40,180,45,2,'n3'),(50,270,25,0,'n4'),(60,200,35,1,'n5'),(70,280,20,2,'n6'),(80,130,50,2,'n7'),(90,240,10,4,'n8'),(100,150,10,1,'n9'),(110,100,15,3,'n10'),(120,190,15,4,'n11'),(130,170,5,1,'n12'),(140,140,50,3,'n13'),(150,230,25,4,'n14'),(160,260,45,4,'n15'),(170,110,5,2,'n16'),(180,250,10,2,'n17'),(190,NULL,40,0,'n18'),(200,290,35,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code <= 220 ORDER BY code LIMIT 1;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.uk_code X,REC_NOT_GAP (100, 110)
