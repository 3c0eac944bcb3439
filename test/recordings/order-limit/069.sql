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
INSERT INTO item VALUES (10,140,30,1,'n0'),(20,170,30,2,'n1'),(30,260,20,4,'n2'),(40,200,20,2,'n3'),(50,270,5,4,'n4'),(60,280,20,1,'n5'),(70,120,10,4,'n6'),(80,240,5,1,'n7'),(90,130,45,4,'n8'),(100,250,40,3,'n9'),(110,100,15,2,'n10'),(120,150,40,4,'n11'),(130,NULL,35,3,'n12'),(140,290,15,4,'n13'),(150,220,35,2,'n14'),(160,180,30,4,'n15'),(170,NULL,25,1,'n16'),(180,210,15,2,'n17'),(190,190,5,2,'n18'),(200,110,15,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf >= 39 LIMIT 2;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.idx_shelf X,REC_NOT_GAP (40, 100)
#> + A item.idx_shelf X,REC_NOT_GAP (40, 120)
