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
INSERT INTO item VALUES (10,130,20,4,'n0'),(20,120,15,0,'n1'),(30,160,15,2,'n2'),(40,180,30,1,'n3'),(50,110,20,3,'n4'),(60,170,25,4,'n5'),(70,210,20,0,'n6'),(80,200,10,1,'n7'),(90,100,5,3,'n8'),(100,150,5,2,'n9'),(110,140,5,3,'n10'),(120,190,30,4,'n11');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf = 30 FOR UPDATE;
#> plan item ref idx_shelf (Using index)
#> row ["40"]
#> row ["120"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (30, 120)
#> + A item.idx_shelf X (30, 40)
#> + A item.idx_shelf X (supremum pseudo-record)
