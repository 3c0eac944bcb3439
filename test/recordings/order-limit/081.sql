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
INSERT INTO item VALUES (10,100,20,3,'n0'),(20,170,10,0,'n1'),(30,NULL,NULL,4,'n2'),(40,150,15,1,'n3'),(50,120,15,1,'n4'),(60,140,20,1,'n5'),(70,NULL,10,0,'n6'),(80,NULL,5,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf = 21 ORDER BY id LIMIT 2 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
