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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,100,10,1,'n1'),(30,110,5,2,'n2'),(40,NULL,5,2,'n3'),(50,130,10,0,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (38,101,10,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
UPDATE item SET code = 121 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (120, 10)
