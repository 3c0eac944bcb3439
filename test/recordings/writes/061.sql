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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,120,10,2,'n1'),(30,110,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (9000,NULL,4,0,'new');
#> + A item IX
INSERT INTO item VALUES (13,NULL,10,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
