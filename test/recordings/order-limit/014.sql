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
INSERT INTO item VALUES (10,NULL,NULL,2,'n0'),(20,NULL,45,4,'n1'),(30,180,50,3,'n2'),(40,210,10,0,'n3'),(50,290,10,4,'n4'),(60,260,40,4,'n5'),(70,170,20,2,'n6'),(80,130,35,0,'n7'),(90,280,25,4,'n8'),(100,240,10,4,'n9'),(110,160,35,1,'n10'),(120,200,20,0,'n11'),(130,250,15,3,'n12'),(140,190,30,0,'n13'),(150,230,20,3,'n14'),(160,220,25,3,'n15'),(170,100,15,0,'n16'),(180,270,15,1,'n17'),(190,140,35,2,'n18'),(200,120,45,2,'n19');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf >= 15 ORDER BY id LIMIT 2 FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using filesort)
#> row ["20",null,"45","4","n1"]
#> row ["30","180","50","3","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (15, 130)
#> + A item.idx_shelf X (15, 170)
#> + A item.idx_shelf X (15, 180)
#> + A item.idx_shelf X (20, 120)
#> + A item.idx_shelf X (20, 150)
#> + A item.idx_shelf X (20, 70)
#> + A item.idx_shelf X (25, 160)
#> + A item.idx_shelf X (25, 90)
#> + A item.idx_shelf X (30, 140)
#> + A item.idx_shelf X (35, 110)
#> + A item.idx_shelf X (35, 190)
#> + A item.idx_shelf X (35, 80)
#> + A item.idx_shelf X (40, 60)
#> + A item.idx_shelf X (45, 20)
#> + A item.idx_shelf X (45, 200)
#> + A item.idx_shelf X (50, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
