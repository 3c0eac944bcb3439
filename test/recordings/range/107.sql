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
INSERT INTO item VALUES (10,160,20,0,'n0'),(20,120,20,3,'n1'),(30,NULL,20,0,'n2'),(40,170,10,3,'n3'),(50,150,10,3,'n4'),(60,100,15,4,'n5'),(70,130,15,4,'n6'),(80,110,15,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE code BETWEEN 129 AND 150 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> row ["70","130","15","4","n6"]
#> row ["50","150","10","3","n4"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.PRIMARY S,REC_NOT_GAP (70)
#> + A item.uk_code S,REC_NOT_GAP (130, 70)
#> + A item.uk_code S,REC_NOT_GAP (150, 50)
