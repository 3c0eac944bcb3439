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
INSERT INTO item VALUES (10,190,40,1,'n0'),(20,NULL,40,0,'n1'),(30,260,35,4,'n2'),(40,290,10,2,'n3'),(50,280,15,1,'n4'),(60,250,20,3,'n5'),(70,220,15,0,'n6'),(80,240,5,4,'n7'),(90,130,10,3,'n8'),(100,110,35,0,'n9'),(110,180,15,0,'n10'),(120,170,30,1,'n11'),(130,160,35,2,'n12'),(140,100,35,3,'n13'),(150,120,50,4,'n14'),(160,NULL,35,4,'n15'),(170,200,20,3,'n16'),(180,150,5,1,'n17'),(190,270,5,1,'n18'),(200,210,5,0,'n19');

-- session A
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf < 35 ORDER BY shelf DESC;
#> plan item range idx_shelf (Using where; Backward index scan; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 90)
#> + A item.idx_shelf X (15, 110)
#> + A item.idx_shelf X (15, 50)
#> + A item.idx_shelf X (15, 70)
#> + A item.idx_shelf X (20, 170)
#> + A item.idx_shelf X (20, 60)
#> + A item.idx_shelf X (30, 120)
#> + A item.idx_shelf X (5, 180)
#> + A item.idx_shelf X (5, 190)
#> + A item.idx_shelf X (5, 200)
#> + A item.idx_shelf X (5, 80)
#> + A item.idx_shelf X,GAP (35, 30)
