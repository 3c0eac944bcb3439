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
INSERT INTO item VALUES (10,NULL,NULL,1,'n0'),(20,210,30,4,'n1'),(30,100,25,3,'n2'),(40,140,15,1,'n3'),(50,150,25,2,'n4'),(60,200,10,0,'n5'),(70,190,15,4,'n6'),(80,130,20,3,'n7'),(90,120,NULL,3,'n8'),(100,170,15,3,'n9'),(110,180,20,3,'n10'),(120,110,10,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (10,150,9000,3,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
