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
INSERT INTO item VALUES (10,160,5,1,'n0'),(20,170,15,3,'n1'),(30,NULL,20,2,'n2'),(40,150,5,3,'n3'),(50,110,10,1,'n4'),(60,140,20,4,'n5'),(70,NULL,NULL,2,'n6'),(80,130,15,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 AND qty < 1 FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
