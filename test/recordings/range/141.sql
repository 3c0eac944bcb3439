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
INSERT INTO item VALUES (10,140,10,3,'n0'),(20,110,10,3,'n1'),(30,100,5,0,'n2'),(40,120,15,3,'n3'),(50,NULL,5,3,'n4'),(60,160,15,3,'n5'),(70,130,20,2,'n6'),(80,170,20,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id IN (10, 70, 30) FOR UPDATE;
#> plan item index uk_code (Using where; Using index)
#> row ["30"]
#> row ["70"]
#> row ["10"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X,REC_NOT_GAP (100, 30)
#> + A item.uk_code X,REC_NOT_GAP (130, 70)
#> + A item.uk_code X,REC_NOT_GAP (140, 10)
