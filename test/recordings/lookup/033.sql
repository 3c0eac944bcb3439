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
INSERT INTO item VALUES (10,120,30,3,'n0'),(20,NULL,50,0,'n1'),(30,100,50,0,'n2'),(40,240,50,4,'n3'),(50,270,50,0,'n4'),(60,230,50,0,'n5'),(70,260,5,3,'n6'),(80,280,10,0,'n7'),(90,250,NULL,4,'n8'),(100,200,20,0,'n9'),(110,210,30,0,'n10'),(120,170,25,2,'n11'),(130,180,20,0,'n12'),(140,NULL,45,3,'n13'),(150,NULL,5,2,'n14'),(160,130,35,0,'n15'),(170,290,5,2,'n16'),(180,110,30,4,'n17'),(190,190,50,1,'n18'),(200,160,25,2,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["70","260","5","3","n6"]
#> row ["150",null,"5","2","n14"]
#> row ["170","290","5","2","n16"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (5, 150)
#> + A item.idx_shelf X (5, 170)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X,GAP (10, 80)
