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
INSERT INTO item VALUES (10,200,10,4,'n0'),(20,230,5,0,'n1'),(30,280,15,0,'n2'),(40,NULL,NULL,3,'n3'),(50,270,20,2,'n4'),(60,170,20,1,'n5'),(70,210,35,1,'n6'),(80,150,25,4,'n7'),(90,100,15,3,'n8'),(100,130,40,1,'n9'),(110,290,15,1,'n10'),(120,110,NULL,3,'n11'),(130,NULL,20,1,'n12'),(140,190,5,0,'n13'),(150,180,50,4,'n14'),(160,220,40,0,'n15'),(170,240,45,0,'n16'),(180,120,10,3,'n17'),(190,260,50,4,'n18'),(200,250,10,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id = 120 FOR UPDATE;
#> plan item const PRIMARY (Using index)
#> row ["120"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
