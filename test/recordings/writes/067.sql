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
INSERT INTO item VALUES (10,110,15,1,'n0'),(20,140,20,1,'n1'),(30,130,10,0,'n2'),(40,160,5,4,'n3'),(50,120,15,3,'n4'),(60,100,10,3,'n5'),(70,150,5,1,'n6'),(80,170,5,0,'n7');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (50,140,15,3,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (50)
DELETE FROM item WHERE shelf = 18;
#> plan item range idx_shelf (Using where)
#> + A item.idx_shelf X,GAP (20, 20)
