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
INSERT INTO item VALUES (10,240,40,4,'n0'),(20,280,30,1,'n1'),(30,120,50,3,'n2'),(40,230,NULL,0,'n3'),(50,190,5,1,'n4'),(60,200,10,3,'n5'),(70,170,30,3,'n6'),(80,270,5,2,'n7'),(90,130,40,0,'n8'),(100,220,50,2,'n9'),(110,100,25,2,'n10'),(120,260,15,1,'n11'),(130,NULL,30,4,'n12'),(140,110,45,4,'n13'),(150,290,45,1,'n14'),(160,140,40,3,'n15'),(170,250,20,2,'n16'),(180,160,20,2,'n17'),(190,210,NULL,1,'n18'),(200,180,50,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf = 50 ORDER BY shelf DESC LIMIT 2 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["30","120","50","3","n2"]
#> row ["100","220","50","2","n9"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 100)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 30)
