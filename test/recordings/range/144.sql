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
INSERT INTO item VALUES (10,NULL,40,3,'n0'),(20,NULL,40,2,'n1'),(30,240,20,1,'n2'),(40,NULL,30,1,'n3'),(50,120,25,4,'n4'),(60,160,45,0,'n5'),(70,110,15,3,'n6'),(80,290,5,4,'n7'),(90,260,25,1,'n8'),(100,200,30,4,'n9'),(110,NULL,35,0,'n10'),(120,140,5,3,'n11'),(130,220,45,0,'n12'),(140,250,40,0,'n13'),(150,170,25,3,'n14'),(160,NULL,5,1,'n15'),(170,180,5,0,'n16'),(180,270,35,2,'n17'),(190,100,5,3,'n18'),(200,210,15,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE (id = 30 OR id > 160) AND qty = 1 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["30","240","20","1","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
