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
INSERT INTO item VALUES (10,290,30,2,'n0'),(20,130,20,2,'n1'),(30,200,15,3,'n2'),(40,270,20,3,'n3'),(50,170,10,2,'n4'),(60,NULL,30,4,'n5'),(70,NULL,30,0,'n6'),(80,280,5,4,'n7'),(90,100,45,0,'n8'),(100,150,40,0,'n9'),(110,180,30,0,'n10'),(120,NULL,NULL,3,'n11'),(130,120,45,3,'n12'),(140,240,10,2,'n13'),(150,230,30,3,'n14'),(160,220,45,0,'n15'),(170,160,45,2,'n16'),(180,250,5,3,'n17'),(190,190,30,2,'n18'),(200,110,5,1,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 30 AND shelf < 31 ORDER BY id LIMIT 2;
#> plan item range idx_shelf (Using where; Using filesort)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (30, 10)
#> + A item.idx_shelf X (30, 110)
#> + A item.idx_shelf X (30, 150)
#> + A item.idx_shelf X (30, 190)
#> + A item.idx_shelf X (30, 60)
#> + A item.idx_shelf X (30, 70)
#> + A item.idx_shelf X (40, 100)
