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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,110,10,3,'n1'),(30,130,5,1,'n2'),(40,120,10,4,'n3'),(50,100,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (0,NULL,5,2,'new'),(0,118,6,2,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
INSERT INTO item VALUES (0,NULL,11,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X,GAP (0)
