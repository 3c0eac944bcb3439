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
INSERT INTO item VALUES (10,110,15,2,'n0'),(20,150,15,2,'n1'),(30,NULL,10,2,'n2'),(40,120,20,3,'n3'),(50,170,20,2,'n4'),(60,160,10,3,'n5'),(70,130,5,0,'n6'),(80,100,20,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (0,123,0,0,'new'),(9000,121,0,2,'new');
#> + A item IX
INSERT IGNORE INTO item VALUES (30,100,11,2,'new');
#> + A item.PRIMARY S,REC_NOT_GAP (30)
