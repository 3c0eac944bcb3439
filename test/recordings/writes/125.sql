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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,120,10,4,'n1'),(30,100,5,2,'n2'),(40,110,5,0,'n3'),(50,NULL,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
REPLACE INTO item VALUES (33,120,10,2,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (120, 20)
#> + A item.uk_code X (140, 10)
#> + A item.uk_code X,GAP (120, 33)
UPDATE item SET code = 122 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,GAP (122, 30)
