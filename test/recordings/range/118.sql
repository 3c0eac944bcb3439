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
INSERT INTO item VALUES (10,220,30,1,'n0'),(20,NULL,30,4,'n1'),(30,100,35,0,'n2'),(40,250,15,1,'n3'),(50,280,5,2,'n4'),(60,180,NULL,4,'n5'),(70,200,15,1,'n6'),(80,160,25,1,'n7'),(90,120,NULL,1,'n8'),(100,230,15,4,'n9'),(110,240,40,0,'n10'),(120,110,45,0,'n11'),(130,170,35,3,'n12'),(140,270,25,2,'n13'),(150,140,5,0,'n14'),(160,NULL,15,2,'n15'),(170,130,50,0,'n16'),(180,210,45,3,'n17'),(190,150,5,3,'n18'),(200,260,25,2,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf IS NULL AND qty = 4;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (NULL, 60)
#> + A item.idx_shelf X (NULL, 90)
#> + A item.idx_shelf X,GAP (5, 50)
