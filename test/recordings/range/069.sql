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
INSERT INTO item VALUES (10,150,30,1,'n0'),(20,170,25,4,'n1'),(30,160,25,4,'n2'),(40,110,15,2,'n3'),(50,200,20,1,'n4'),(60,100,25,3,'n5'),(70,120,15,4,'n6'),(80,180,5,3,'n7'),(90,190,10,2,'n8'),(100,210,20,4,'n9'),(110,130,20,2,'n10'),(120,140,10,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty < 2 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10","150","30","1","n0"]
#> row ["50","200","20","1","n4"]
#> row ["120","140","10","1","n11"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
