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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,100,5,0,'n1'),(30,110,10,1,'n2'),(40,120,NULL,2,'n3'),(50,130,5,1,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 140;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (140, 10)
