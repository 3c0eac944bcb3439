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
INSERT INTO item VALUES (10,190,5,0,'n0'),(20,170,20,1,'n1'),(30,NULL,25,0,'n2'),(40,140,20,4,'n3'),(50,150,10,3,'n4'),(60,120,5,4,'n5'),(70,210,15,0,'n6'),(80,110,10,0,'n7'),(90,NULL,20,4,'n8'),(100,100,5,4,'n9'),(110,160,20,2,'n10'),(120,180,25,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 ORDER BY id LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["10","190","5","0","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
