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
INSERT INTO item VALUES (10,130,15,2,'n0'),(20,140,20,2,'n1'),(30,110,10,0,'n2'),(40,100,15,0,'n3'),(50,120,20,3,'n4'),(60,160,10,2,'n5'),(70,150,15,1,'n6'),(80,170,NULL,4,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 20 AND qty < 4 ORDER BY id LIMIT 3;
#> plan item range idx_shelf (Using where; Using filesort)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X (20, 20)
#> + A item.idx_shelf X (20, 50)
#> + A item.idx_shelf X (supremum pseudo-record)
