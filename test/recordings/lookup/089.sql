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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,130,5,1,'n1'),(30,110,5,1,'n2'),(40,140,10,0,'n3'),(50,100,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 140 AND qty = 1 FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
