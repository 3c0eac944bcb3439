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
INSERT INTO item VALUES (10,180,15,0,'n0'),(20,170,25,2,'n1'),(30,100,30,4,'n2'),(40,140,15,2,'n3'),(50,120,30,1,'n4'),(60,150,15,0,'n5'),(70,200,25,4,'n6'),(80,110,20,3,'n7'),(90,130,10,4,'n8'),(100,160,25,4,'n9'),(110,190,30,4,'n10'),(120,210,25,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code >= 148 AND code <= 160 AND qty > 0;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X (150, 60)
#> + A item.uk_code X (160, 100)
#> + A item.uk_code X (170, 20)
