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
INSERT INTO item VALUES (10,NULL,20,4,'n0'),(20,100,20,4,'n1'),(30,130,NULL,1,'n2'),(40,120,20,3,'n3'),(50,150,5,1,'n4'),(60,160,15,1,'n5'),(70,110,15,4,'n6'),(80,140,10,4,'n7');

-- session A
BEGIN;
SELECT code FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code (Using index)
#> row ["100"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (100, 20)
