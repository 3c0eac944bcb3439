#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,130,10,4,'n1'),(30,100,10,1,'n2'),(40,120,10,3,'n3'),(50,140,10,4,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 141 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S (supremum pseudo-record)
REPLACE INTO item VALUES (20,122,11,0,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
