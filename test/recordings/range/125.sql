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
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,140,25,0,'n1'),(30,160,15,3,'n2'),(40,200,15,1,'n3'),(50,120,10,4,'n4'),(60,110,15,1,'n5'),(70,210,30,1,'n6'),(80,NULL,15,0,'n7'),(90,100,30,0,'n8'),(100,150,10,1,'n9'),(110,NULL,25,4,'n10'),(120,180,25,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id BETWEEN 120 AND 9000 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["120","180","25","2","n11"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
