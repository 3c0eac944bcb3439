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
INSERT INTO item VALUES (10,120,30,0,'n0'),(20,190,10,2,'n1'),(30,260,5,0,'n2'),(40,280,40,3,'n3'),(50,200,20,3,'n4'),(60,130,45,3,'n5'),(70,210,NULL,3,'n6'),(80,140,5,2,'n7'),(90,160,5,1,'n8'),(100,150,40,1,'n9'),(110,170,20,0,'n10'),(120,230,40,1,'n11'),(130,240,15,1,'n12'),(140,220,45,2,'n13'),(150,110,25,4,'n14'),(160,NULL,10,0,'n15'),(170,290,5,3,'n16'),(180,270,5,2,'n17'),(190,250,10,3,'n18'),(200,100,45,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item FORCE INDEX (uk_code) WHERE code BETWEEN 101 AND 150 AND qty = 1 FOR UPDATE;
#> plan item range uk_code (Using index condition; Using where)
#> row ["100"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.uk_code X,REC_NOT_GAP (150, 100)
