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
INSERT INTO item VALUES (10,130,15,0,'n0'),(20,120,5,0,'n1'),(30,160,20,4,'n2'),(40,170,5,0,'n3'),(50,140,NULL,0,'n4'),(60,150,5,1,'n5'),(70,110,20,2,'n6'),(80,100,10,2,'n7');

-- session A
BEGIN;
INSERT INTO item VALUES (21,NULL,6,0,'new');
#> + A item IX
SELECT * FROM item WHERE code = 159 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item.uk_code X,GAP (160, 30)
