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
INSERT INTO item VALUES (10,120,20,4,'n0'),(20,170,20,0,'n1'),(30,110,5,0,'n2'),(40,140,NULL,0,'n3'),(50,150,10,3,'n4'),(60,130,5,3,'n5'),(70,160,10,0,'n6'),(80,100,20,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code > 100 AND code <= 150;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X,REC_NOT_GAP (110, 30)
#> + A item.uk_code X,REC_NOT_GAP (120, 10)
#> + A item.uk_code X,REC_NOT_GAP (130, 60)
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
#> + A item.uk_code X,REC_NOT_GAP (150, 50)
REPLACE INTO item VALUES (60,151,5,3,'new');
