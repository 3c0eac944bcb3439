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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,130,5,1,'n1'),(30,140,10,4,'n2'),(40,100,10,4,'n3'),(50,120,NULL,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id = 40 FOR UPDATE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
