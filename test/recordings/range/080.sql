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
INSERT INTO item VALUES (10,200,50,0,'n0'),(20,170,25,2,'n1'),(30,190,20,2,'n2'),(40,160,50,0,'n3'),(50,270,45,4,'n4'),(60,120,20,3,'n5'),(70,140,50,0,'n6'),(80,220,5,0,'n7'),(90,180,45,0,'n8'),(100,280,35,2,'n9'),(110,240,15,4,'n10'),(120,100,10,2,'n11'),(130,290,40,3,'n12'),(140,230,35,3,'n13'),(150,130,45,1,'n14'),(160,250,20,4,'n15'),(170,110,40,2,'n16'),(180,210,5,0,'n17'),(190,260,25,3,'n18'),(200,150,20,4,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf IN (0, 20, 5, 40) FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["80","220","5","0","n7"]
#> row ["180","210","5","0","n17"]
#> row ["30","190","20","2","n2"]
#> row ["60","120","20","3","n5"]
#> row ["160","250","20","4","n15"]
#> row ["200","150","20","4","n19"]
#> row ["130","290","40","3","n12"]
#> row ["170","110","40","2","n16"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (20, 160)
#> + A item.idx_shelf X (20, 200)
#> + A item.idx_shelf X (20, 30)
#> + A item.idx_shelf X (20, 60)
#> + A item.idx_shelf X (40, 130)
#> + A item.idx_shelf X (40, 170)
#> + A item.idx_shelf X (5, 180)
#> + A item.idx_shelf X (5, 80)
#> + A item.idx_shelf X,GAP (10, 120)
#> + A item.idx_shelf X,GAP (25, 20)
#> + A item.idx_shelf X,GAP (45, 50)
#> + A item.idx_shelf X,GAP (5, 80)
