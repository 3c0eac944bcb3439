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
INSERT INTO item VALUES (10,NULL,15,2,'n0'),(20,110,15,2,'n1'),(30,100,25,2,'n2'),(40,170,15,1,'n3'),(50,NULL,5,1,'n4'),(60,210,NULL,4,'n5'),(70,NULL,30,3,'n6'),(80,160,25,0,'n7'),(90,190,5,3,'n8'),(100,180,5,0,'n9'),(110,150,20,3,'n10'),(120,200,25,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (20,169,25,3,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (20)
INSERT INTO item VALUES (42,159,24,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
