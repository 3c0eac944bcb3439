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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,100,10,3,'n1'),(30,170,10,3,'n2'),(40,120,10,2,'n3'),(50,140,15,1,'n4'),(60,150,5,3,'n5'),(70,160,15,3,'n6'),(80,130,15,1,'n7');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id >= 41 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["50","140","15","1","n4"]
#> + A item IX
#> + A item.PRIMARY X (50)
