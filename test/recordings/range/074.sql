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
INSERT INTO item VALUES (10,NULL,15,0,'n0'),(20,190,5,3,'n1'),(30,270,10,4,'n2'),(40,NULL,5,3,'n3'),(50,280,50,2,'n4'),(60,290,30,4,'n5'),(70,220,30,4,'n6'),(80,100,20,4,'n7'),(90,150,30,3,'n8'),(100,210,15,4,'n9'),(110,180,10,0,'n10'),(120,200,45,3,'n11'),(130,130,15,3,'n12'),(140,140,45,1,'n13'),(150,160,NULL,2,'n14'),(160,170,35,3,'n15'),(170,250,20,1,'n16'),(180,260,40,1,'n17'),(190,120,35,4,'n18'),(200,240,40,4,'n19');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf > 10 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using where; Using index)
#> row ["10"]
#> row ["100"]
#> row ["130"]
#> row ["80"]
#> row ["170"]
#> row ["60"]
#> row ["70"]
#> row ["90"]
#> row ["160"]
#> row ["190"]
#> row ["180"]
#> row ["200"]
#> row ["120"]
#> row ["140"]
#> row ["50"]
#> + A item IS
#> + A item.idx_shelf S (15, 10)
#> + A item.idx_shelf S (15, 100)
#> + A item.idx_shelf S (15, 130)
#> + A item.idx_shelf S (20, 170)
#> + A item.idx_shelf S (20, 80)
#> + A item.idx_shelf S (30, 60)
#> + A item.idx_shelf S (30, 70)
#> + A item.idx_shelf S (30, 90)
#> + A item.idx_shelf S (35, 160)
#> + A item.idx_shelf S (35, 190)
#> + A item.idx_shelf S (40, 180)
#> + A item.idx_shelf S (40, 200)
#> + A item.idx_shelf S (45, 120)
#> + A item.idx_shelf S (45, 140)
#> + A item.idx_shelf S (50, 50)
#> + A item.idx_shelf S (supremum pseudo-record)
