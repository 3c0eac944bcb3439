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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,130,5,4,'n1'),(30,120,10,1,'n2'),(40,140,10,1,'n3'),(50,100,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (18,129,10,4,'new');
#> + A item IX
INSERT INTO item VALUES (10,120,5,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X,REC_NOT_GAP (10)
