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
INSERT INTO item VALUES (10,290,20,4,'n0'),(20,280,25,1,'n1'),(30,120,50,1,'n2'),(40,260,35,4,'n3'),(50,100,15,0,'n4'),(60,270,30,3,'n5'),(70,150,NULL,1,'n6'),(80,200,50,1,'n7'),(90,NULL,50,0,'n8'),(100,250,50,2,'n9'),(110,140,15,3,'n10'),(120,170,30,0,'n11'),(130,NULL,35,1,'n12'),(140,130,15,0,'n13'),(150,180,20,0,'n14'),(160,NULL,45,0,'n15'),(170,230,45,2,'n16'),(180,160,50,3,'n17'),(190,190,15,3,'n18'),(200,220,15,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (PRIMARY) SET qty = qty + 1 WHERE id >= 180 ORDER BY id DESC;
#> plan item range PRIMARY (Using where; Backward index scan; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
