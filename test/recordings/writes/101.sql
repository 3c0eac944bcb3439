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
INSERT INTO item VALUES (10,140,10,0,'n0'),(20,170,5,1,'n1'),(30,100,5,0,'n2'),(40,NULL,10,4,'n3'),(50,120,5,0,'n4'),(60,NULL,15,3,'n5'),(70,130,10,0,'n6'),(80,150,20,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (69,99,9000,3,'new'),(11,122,20,2,'new');
#> + A item IX
INSERT IGNORE INTO item VALUES (28,119,12,4,'new');
