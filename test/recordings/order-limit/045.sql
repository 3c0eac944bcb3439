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
INSERT INTO item VALUES (10,280,40,4,'n0'),(20,170,45,4,'n1'),(30,110,5,3,'n2'),(40,230,20,3,'n3'),(50,100,35,4,'n4'),(60,200,20,0,'n5'),(70,160,NULL,3,'n6'),(80,260,NULL,3,'n7'),(90,240,20,1,'n8'),(100,NULL,25,0,'n9'),(110,220,40,0,'n10'),(120,270,35,0,'n11'),(130,NULL,10,2,'n12'),(140,190,30,2,'n13'),(150,290,25,4,'n14'),(160,150,50,1,'n15'),(170,130,10,1,'n16'),(180,NULL,15,4,'n17'),(190,140,50,2,'n18'),(200,180,30,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf < 15 ORDER BY shelf DESC LIMIT 1;
#> plan item range idx_shelf (Using where; Backward index scan)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 170)
