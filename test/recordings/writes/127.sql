#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,NULL,10,1,'n1'),(30,140,5,2,'n2'),(40,130,NULL,2,'n3'),(50,120,10,0,'n4');

-- session A
BEGIN;
INSERT INTO item (code, shelf) VALUES (120,10);
#> error 1062
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (120, 50)
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (10, 50)
#> + A item.idx_shelf X (supremum pseudo-record)
