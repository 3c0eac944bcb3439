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
INSERT INTO item VALUES (10,130,10,3,'n0'),(20,NULL,10,3,'n1'),(30,120,10,0,'n2'),(40,140,10,1,'n3'),(50,110,5,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code >= 130 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["10","130","10","3","n0"]
#> row ["40","140","10","1","n3"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,REC_NOT_GAP (130, 10)
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
