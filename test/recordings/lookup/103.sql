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
INSERT INTO item VALUES (10,280,10,1,'n0'),(20,140,30,3,'n1'),(30,210,40,2,'n2'),(40,NULL,15,4,'n3'),(50,100,10,3,'n4'),(60,290,40,0,'n5'),(70,170,25,0,'n6'),(80,NULL,5,1,'n7'),(90,230,20,3,'n8'),(100,220,50,0,'n9'),(110,250,10,1,'n10'),(120,180,15,2,'n11'),(130,260,30,2,'n12'),(140,150,5,0,'n13'),(150,200,40,4,'n14'),(160,NULL,40,2,'n15'),(170,NULL,25,4,'n16'),(180,130,15,4,'n17'),(190,120,NULL,2,'n18'),(200,190,25,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 160 FOR SHARE;
#> plan item const PRIMARY
#> row ["160",null,"40","2","n15"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (160)
