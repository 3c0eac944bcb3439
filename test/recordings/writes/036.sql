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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,100,5,4,'n1'),(30,120,5,1,'n2');

-- session A
BEGIN;
INSERT INTO item (code, shelf) VALUES (123,5) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
INSERT IGNORE INTO item VALUES (20,120,4,0,'new');
#> + A item.PRIMARY S,REC_NOT_GAP (20)
