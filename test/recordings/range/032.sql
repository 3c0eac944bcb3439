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
INSERT INTO item VALUES (10,120,NULL,4,'n0'),(20,110,5,4,'n1'),(30,140,5,4,'n2'),(40,130,5,1,'n3'),(50,100,5,1,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id IN (0, 20);
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
