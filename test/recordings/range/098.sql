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
INSERT INTO item VALUES (10,NULL,10,2,'n0'),(20,100,5,1,'n1'),(30,130,10,0,'n2'),(40,110,10,3,'n3'),(50,120,10,0,'n4');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code < 110 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["20","100","5","1","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (100, 20)
#> + A item.uk_code X (110, 40)
