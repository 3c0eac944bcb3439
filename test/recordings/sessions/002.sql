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
INSERT INTO item VALUES (10,150,5,0,'n0'),(20,130,5,0,'n1'),(30,110,5,3,'n2'),(40,140,15,0,'n3'),(50,120,5,1,'n4'),(60,170,5,4,'n5'),(70,160,NULL,2,'n6'),(80,100,NULL,3,'n7');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (50,151,9000,1,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (50)
UPDATE item SET code = 170 WHERE shelf = 15;
#> plan item range idx_shelf (Using where)
#> error 1062
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (15, 40)
#> + A item.uk_code S (170, 60)
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (9000,169,5,3,'new');
#> waits
#> + B item IX
#> + B item.uk_code X,GAP,INSERT_INTENTION (170, 60) WAITING
-- session A
SELECT * FROM item WHERE id < 18 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["10","150","5","0","n0"]
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S,GAP (20)
