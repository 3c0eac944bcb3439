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
INSERT INTO item VALUES (10,270,20,1,'n0'),(20,280,30,0,'n1'),(30,230,40,4,'n2'),(40,NULL,30,3,'n3'),(50,210,50,1,'n4'),(60,200,10,3,'n5'),(70,180,25,3,'n6'),(80,220,5,3,'n7'),(90,150,15,4,'n8'),(100,140,40,4,'n9'),(110,110,35,1,'n10'),(120,NULL,15,0,'n11'),(130,260,20,1,'n12'),(140,100,30,4,'n13'),(150,NULL,15,2,'n14'),(160,170,50,4,'n15'),(170,240,25,2,'n16'),(180,190,NULL,2,'n17'),(190,250,20,4,'n18'),(200,120,40,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT shelf FROM item WHERE shelf = 30 AND qty > 1 LOCK IN SHARE MODE;
#> plan item ref idx_shelf (Using where)
#> row ["30"]
#> row ["30"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (140)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.idx_shelf S,REC_NOT_GAP (30, 140)
#> + A item.idx_shelf S,REC_NOT_GAP (30, 40)
