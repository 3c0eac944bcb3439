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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,NULL,15,0,'n1'),(30,170,15,4,'n2'),(40,NULL,10,2,'n3'),(50,150,15,1,'n4'),(60,120,5,3,'n5'),(70,160,10,4,'n6'),(80,140,10,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE code = 152 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.uk_code X,GAP (160, 70)
