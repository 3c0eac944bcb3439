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
INSERT INTO item VALUES (10,NULL,5,2,'n0'),(20,120,20,4,'n1'),(30,190,30,1,'n2'),(40,200,30,1,'n3'),(50,150,15,4,'n4'),(60,130,25,2,'n5'),(70,170,20,0,'n6'),(80,180,5,2,'n7'),(90,110,NULL,3,'n8'),(100,140,5,3,'n9'),(110,160,30,4,'n10'),(120,210,5,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code BETWEEN 170 AND 170 ORDER BY code LIMIT 2 FOR UPDATE;
#> plan item const uk_code
#> row ["70","170","20","0","n6"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X,REC_NOT_GAP (170, 70)
