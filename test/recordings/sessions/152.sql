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
INSERT INTO item VALUES (10,150,5,0,'n0'),(20,170,10,1,'n1'),(30,120,5,1,'n2'),(40,100,15,2,'n3'),(50,140,15,0,'n4'),(60,110,20,4,'n5'),(70,NULL,10,2,'n6'),(80,160,5,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 6 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 6 FOR UPDATE;
#> plan item ref idx_shelf
#> + B item IX
INSERT INTO item VALUES (21,161,6,0,'new');
COMMIT;
#> - B item IX
-- session A
INSERT INTO item VALUES (43,162,6,0,'new');
COMMIT;
#> - A item IX
