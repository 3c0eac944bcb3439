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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,100,10,1,'n1'),(30,120,10,0,'n2');

-- session A
BEGIN;
DELETE FROM item WHERE shelf > 5 AND shelf <= 11 AND qty > 3;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
