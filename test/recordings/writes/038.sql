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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,110,10,0,'n1'),(30,120,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item (code, shelf) VALUES (119,9) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
INSERT IGNORE INTO item VALUES (30,110,9000,4,'new');
#> + A item.PRIMARY S,REC_NOT_GAP (30)
