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
INSERT INTO item VALUES (10,130,50,2,'n0'),(20,270,10,3,'n1'),(30,210,30,0,'n2'),(40,170,15,0,'n3'),(50,120,25,1,'n4'),(60,NULL,20,0,'n5'),(70,110,10,4,'n6'),(80,190,40,2,'n7'),(90,180,50,2,'n8'),(100,150,35,2,'n9'),(110,NULL,25,3,'n10'),(120,250,35,1,'n11'),(130,140,50,2,'n12'),(140,220,20,4,'n13'),(150,260,35,1,'n14'),(160,290,15,3,'n15'),(170,200,15,1,'n16'),(180,160,30,2,'n17'),(190,230,35,4,'n18'),(200,100,40,3,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE shelf < 15 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using where; Using index)
#> row ["20"]
#> row ["70"]
#> + A item IS
#> + A item.idx_shelf S,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 70)
