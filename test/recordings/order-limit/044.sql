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
INSERT INTO item VALUES (10,120,20,4,'n0'),(20,160,5,2,'n1'),(30,130,NULL,1,'n2'),(40,110,10,2,'n3'),(50,150,5,0,'n4'),(60,100,20,1,'n5'),(70,170,5,4,'n6'),(80,140,20,3,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 8 ORDER BY shelf FOR SHARE;
#> plan item ref idx_shelf
#> + A item IS
#> + A item.idx_shelf S,GAP (10, 40)
