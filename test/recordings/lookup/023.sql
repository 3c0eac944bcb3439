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
INSERT INTO item VALUES (10,140,NULL,3,'n0'),(20,120,10,4,'n1'),(30,130,5,2,'n2'),(40,100,10,1,'n3'),(50,110,NULL,4,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
