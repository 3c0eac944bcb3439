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
INSERT INTO item VALUES (10,120,15,1,'n0'),(20,130,10,3,'n1'),(30,170,10,0,'n2'),(40,140,10,1,'n3'),(50,160,20,4,'n4'),(60,110,5,4,'n5'),(70,150,15,2,'n6'),(80,100,20,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code IN (140, 109, 158, 148) FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["40","140","10","1","n3"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,GAP (110, 60)
#> + A item.uk_code X,GAP (150, 70)
#> + A item.uk_code X,GAP (160, 50)
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
