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
INSERT INTO item VALUES (10,110,15,3,'n0'),(20,120,5,1,'n1'),(30,160,5,2,'n2'),(40,130,10,2,'n3'),(50,NULL,20,2,'n4'),(60,150,20,0,'n5'),(70,100,15,1,'n6'),(80,170,15,4,'n7');

-- session B
BEGIN;
INSERT INTO item VALUES (28,119,7,0,'new');
#> + B item IX
REPLACE INTO item VALUES (49,117,7,0,'new');
COMMIT;
#> - B item IX
-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (68,119,7,0,'new');
#> + A item IX
#> + A item.PRIMARY X,GAP (70)
#> + A item.uk_code S (119, 28)
REPLACE INTO item VALUES (48,118,7,0,'new');
#> + A item.uk_code S,GAP (118, 48)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,GAP (70)
#> - A item.uk_code S (119, 28)
#> - A item.uk_code S,GAP (118, 48)
