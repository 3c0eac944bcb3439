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
INSERT INTO item VALUES (10,280,40,2,'n0'),(20,190,35,1,'n1'),(30,160,30,0,'n2'),(40,150,15,3,'n3'),(50,NULL,5,3,'n4'),(60,210,30,4,'n5'),(70,140,5,4,'n6'),(80,110,30,3,'n7'),(90,230,NULL,0,'n8'),(100,200,40,4,'n9'),(110,290,5,4,'n10'),(120,NULL,5,1,'n11'),(130,130,45,3,'n12'),(140,270,45,3,'n13'),(150,NULL,25,0,'n14'),(160,180,5,1,'n15'),(170,260,50,1,'n16'),(180,NULL,50,4,'n17'),(190,240,35,3,'n18'),(200,120,30,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 5 ORDER BY shelf DESC LIMIT 2;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 50)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 70)
