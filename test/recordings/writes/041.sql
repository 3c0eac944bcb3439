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
INSERT INTO item VALUES (10,NULL,5,1,'n0'),(20,110,5,2,'n1'),(30,100,5,1,'n2'),(40,130,5,4,'n3'),(50,120,5,3,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (42,100,5,4,'new');
#> + A item IX
#> + A item.uk_code S (100, 30)
