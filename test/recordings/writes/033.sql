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
INSERT INTO item VALUES (10,150,15,3,'n0'),(20,140,20,3,'n1'),(30,100,20,0,'n2'),(40,130,20,0,'n3'),(50,170,5,0,'n4'),(60,160,10,0,'n5'),(70,120,10,3,'n6'),(80,110,15,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (9,123,5,1,'new'),(60,9000,9000,3,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (60)
