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
INSERT INTO item VALUES (10,130,5,0,'n0'),(20,120,10,1,'n1'),(30,100,10,2,'n2'),(40,110,10,2,'n3'),(50,140,NULL,1,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 12 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.PRIMARY S,GAP (20)
