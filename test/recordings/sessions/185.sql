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
INSERT INTO item VALUES (10,140,5,3,'n0'),(20,110,NULL,2,'n1'),(30,100,10,0,'n2'),(40,130,10,4,'n3'),(50,120,5,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 112;
#> plan item range uk_code (Using where)
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 6;
#> plan item range idx_shelf (Using where)
#> + B item IX
-- session A
INSERT INTO item VALUES (52,113,6,0,'new');
-- session B
INSERT INTO item VALUES (22,113,6,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (113, 52)
#> + B item.uk_code S (113, 52) WAITING
-- session A
COMMIT;
#> B resumes: error 1062
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (113, 52)
#> - B item.uk_code S (113, 52) WAITING
#> + B item.uk_code S (113, 52)
