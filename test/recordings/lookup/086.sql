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
INSERT INTO item VALUES (10,290,15,2,'n0'),(20,220,35,1,'n1'),(30,270,40,4,'n2'),(40,170,20,4,'n3'),(50,280,20,4,'n4'),(60,240,NULL,4,'n5'),(70,140,40,4,'n6'),(80,180,NULL,2,'n7'),(90,120,40,2,'n8'),(100,260,50,4,'n9'),(110,160,35,3,'n10'),(120,190,NULL,3,'n11'),(130,230,NULL,2,'n12'),(140,210,15,0,'n13'),(150,150,20,0,'n14'),(160,250,40,2,'n15'),(170,NULL,10,4,'n16'),(180,110,20,1,'n17'),(190,200,30,0,'n18'),(200,100,50,0,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 40;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (40, 160)
#> + A item.idx_shelf X (40, 30)
#> + A item.idx_shelf X (40, 70)
#> + A item.idx_shelf X (40, 90)
#> + A item.idx_shelf X,GAP (50, 100)
