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
INSERT INTO item VALUES (10,NULL,25,4,'n0'),(20,190,10,4,'n1'),(30,200,25,0,'n2'),(40,180,20,2,'n3'),(50,160,10,3,'n4'),(60,120,25,4,'n5'),(70,150,15,3,'n6'),(80,140,25,0,'n7'),(90,110,30,0,'n8'),(100,210,20,2,'n9'),(110,100,15,2,'n10'),(120,130,20,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10",null,"25","4","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
