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
INSERT INTO item VALUES (10,240,45,4,'n0'),(20,190,40,3,'n1'),(30,150,45,3,'n2'),(40,200,45,3,'n3'),(50,160,45,2,'n4'),(60,NULL,15,3,'n5'),(70,270,50,3,'n6'),(80,280,25,0,'n7'),(90,100,20,2,'n8'),(100,250,50,4,'n9'),(110,170,10,3,'n10'),(120,NULL,5,3,'n11'),(130,220,NULL,2,'n12'),(140,230,50,0,'n13'),(150,130,40,3,'n14'),(160,180,20,4,'n15'),(170,210,20,3,'n16'),(180,120,10,3,'n17'),(190,110,35,2,'n18'),(200,260,5,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf > 45;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 100)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 140)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 70)
