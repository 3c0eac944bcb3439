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
INSERT INTO item VALUES (10,140,35,2,'n0'),(20,280,35,2,'n1'),(30,150,10,3,'n2'),(40,270,20,2,'n3'),(50,120,45,3,'n4'),(60,160,50,0,'n5'),(70,170,20,1,'n6'),(80,NULL,10,3,'n7'),(90,NULL,40,2,'n8'),(100,180,10,0,'n9'),(110,240,NULL,2,'n10'),(120,230,NULL,2,'n11'),(130,190,40,1,'n12'),(140,NULL,5,3,'n13'),(150,NULL,30,2,'n14'),(160,250,20,4,'n15'),(170,220,15,0,'n16'),(180,210,35,2,'n17'),(190,260,20,1,'n18'),(200,110,5,4,'n19');

-- session A
BEGIN;
DELETE FROM item WHERE shelf < 16;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (10, 100)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (10, 80)
#> + A item.idx_shelf X (15, 170)
#> + A item.idx_shelf X (20, 40)
#> + A item.idx_shelf X (5, 140)
#> + A item.idx_shelf X (5, 200)
