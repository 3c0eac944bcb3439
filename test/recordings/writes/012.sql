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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,100,5,0,'n1'),(30,110,5,1,'n2');

-- session A
BEGIN;
REPLACE INTO item VALUES (30,0,10,3,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item (code, shelf) VALUES (9000,5) ON DUPLICATE KEY UPDATE qty = qty + 1;
