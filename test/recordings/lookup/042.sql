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
INSERT INTO item VALUES (10,NULL,5,2,'n0'),(20,100,20,0,'n1'),(30,130,10,1,'n2'),(40,150,20,4,'n3'),(50,170,10,0,'n4'),(60,120,10,1,'n5'),(70,140,20,0,'n6'),(80,NULL,10,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X,REC_NOT_GAP (120, 60)
