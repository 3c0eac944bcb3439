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
INSERT INTO item VALUES (10,120,20,2,'n0'),(20,150,20,4,'n1'),(30,160,15,2,'n2'),(40,130,5,4,'n3'),(50,100,15,3,'n4'),(60,140,20,0,'n5'),(70,110,20,0,'n6'),(80,170,5,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (80,120,15,2,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (80)
INSERT INTO item VALUES (10,140,5,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X,REC_NOT_GAP (10)
