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
INSERT INTO item VALUES (10,130,20,1,'n0'),(20,140,NULL,3,'n1'),(30,150,5,1,'n2'),(40,NULL,NULL,2,'n3'),(50,NULL,10,0,'n4'),(60,120,15,3,'n5'),(70,100,20,4,'n6'),(80,NULL,15,2,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE qty BETWEEN 0 AND 6 AND qty = 4 ORDER BY id DESC LIMIT 1 FOR SHARE;
#> plan item index PRIMARY (Using where; Backward index scan)
#> row ["70","100","20","4","n6"]
#> + A item IS
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (supremum pseudo-record)
