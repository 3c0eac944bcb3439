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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,140,20,4,'n1'),(30,150,50,1,'n2'),(40,170,40,1,'n3'),(50,130,35,1,'n4'),(60,190,20,0,'n5'),(70,220,20,3,'n6'),(80,240,5,1,'n7'),(90,NULL,40,3,'n8'),(100,250,20,2,'n9'),(110,210,30,1,'n10'),(120,270,10,2,'n11'),(130,260,5,3,'n12'),(140,180,15,4,'n13'),(150,280,50,0,'n14'),(160,200,10,3,'n15'),(170,110,5,2,'n16'),(180,230,35,0,'n17'),(190,290,25,4,'n18'),(200,160,25,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf <= 50 AND qty > 1 ORDER BY id DESC LIMIT 1 FOR UPDATE;
#> plan item index PRIMARY (Using where; Backward index scan)
#> row ["200","160","25","4","n19"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (200)
