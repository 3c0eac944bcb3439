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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,NULL,NULL,1,'n1'),(30,110,10,4,'n2'),(40,140,10,0,'n3'),(50,120,5,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (13,123,8,2,'new');
#> + A item IX
INSERT INTO item VALUES (20,NULL,10,1,'new');
#> error 1062
#> + A item.PRIMARY S,REC_NOT_GAP (20)
