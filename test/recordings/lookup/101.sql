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
INSERT INTO item VALUES (10,200,30,3,'n0'),(20,140,15,0,'n1'),(30,170,25,1,'n2'),(40,130,15,4,'n3'),(50,150,10,1,'n4'),(60,180,15,4,'n5'),(70,120,25,2,'n6'),(80,190,15,1,'n7'),(90,210,30,2,'n8'),(100,110,10,1,'n9'),(110,160,30,4,'n10'),(120,100,25,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE code = 180 AND qty > 4 FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X,REC_NOT_GAP (180, 60)
