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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,100,10,4,'n1'),(30,140,5,2,'n2'),(40,130,10,1,'n3'),(50,120,10,0,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code > 130;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X (140, 30)
#> + A item.uk_code X (supremum pseudo-record)
