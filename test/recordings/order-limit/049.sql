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
INSERT INTO item VALUES (10,170,15,3,'n0'),(20,150,10,0,'n1'),(30,110,5,4,'n2'),(40,100,20,1,'n3'),(50,NULL,10,3,'n4'),(60,160,10,0,'n5'),(70,120,15,2,'n6'),(80,140,NULL,4,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 170 LIMIT 2 FOR UPDATE;
#> plan item const uk_code
#> row ["10","170","15","3","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (170, 10)
