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
INSERT INTO item VALUES (10,170,NULL,3,'n0'),(20,240,10,1,'n1'),(30,200,30,0,'n2'),(40,210,40,4,'n3'),(50,160,35,1,'n4'),(60,280,NULL,3,'n5'),(70,190,5,2,'n6'),(80,NULL,40,3,'n7'),(90,140,25,1,'n8'),(100,120,10,2,'n9'),(110,180,25,1,'n10'),(120,110,45,2,'n11'),(130,230,50,4,'n12'),(140,290,10,2,'n13'),(150,100,30,4,'n14'),(160,250,20,1,'n15'),(170,150,45,3,'n16'),(180,270,30,3,'n17'),(190,220,25,2,'n18'),(200,260,45,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id BETWEEN 30 AND 9000 AND qty < 2 LIMIT 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
