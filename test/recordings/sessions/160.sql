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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,110,10,2,'n1'),(30,120,5,3,'n2'),(40,NULL,5,0,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
REPLACE INTO item VALUES (33,103,5,0,'new');
#> + B item IX
REPLACE INTO item VALUES (9,104,5,0,'new');
COMMIT;
#> - B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (21,103,5,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (30)
#> + A item.uk_code S (103, 33)
INSERT IGNORE INTO item VALUES (11,104,5,0,'new');
#> + A item.PRIMARY X,GAP (20)
#> + A item.uk_code S (104, 9)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,GAP (20)
#> - A item.PRIMARY X,GAP (30)
#> - A item.uk_code S (103, 33)
#> - A item.uk_code S (104, 9)
