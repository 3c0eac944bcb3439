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
INSERT INTO item VALUES (10,290,NULL,3,'n0'),(20,120,50,4,'n1'),(30,170,25,0,'n2'),(40,NULL,NULL,3,'n3'),(50,190,40,4,'n4'),(60,270,45,1,'n5'),(70,260,5,0,'n6'),(80,NULL,30,0,'n7'),(90,210,20,4,'n8'),(100,180,35,2,'n9'),(110,140,35,3,'n10'),(120,160,45,1,'n11'),(130,240,10,2,'n12'),(140,250,25,1,'n13'),(150,NULL,40,2,'n14'),(160,150,5,4,'n15'),(170,130,50,3,'n16'),(180,200,50,1,'n17'),(190,110,35,0,'n18'),(200,100,50,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT shelf FROM item WHERE shelf = 50 AND qty > 2 FOR UPDATE;
#> plan item ref idx_shelf (Using where)
#> row ["50"]
#> row ["50"]
#> row ["50"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 170)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (50, 200)
