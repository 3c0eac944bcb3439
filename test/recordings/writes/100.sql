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
INSERT INTO item VALUES (10,190,15,2,'n0'),(20,150,15,0,'n1'),(30,180,15,2,'n2'),(40,NULL,30,4,'n3'),(50,120,30,0,'n4'),(60,130,10,3,'n5'),(70,160,30,2,'n6'),(80,NULL,10,0,'n7'),(90,110,25,3,'n8'),(100,210,15,2,'n9'),(110,100,10,4,'n10'),(120,200,15,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
REPLACE INTO item VALUES (110,NULL,10,2,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
