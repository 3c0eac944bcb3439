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
INSERT INTO item VALUES (10,130,NULL,0,'n0'),(20,140,15,3,'n1'),(30,160,15,1,'n2'),(40,120,5,0,'n3'),(50,NULL,15,2,'n4'),(60,100,10,2,'n5'),(70,110,10,0,'n6'),(80,150,5,0,'n7');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (9000,130,6,2,'new');
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (130, 10)
REPLACE INTO item VALUES (19,NULL,8,0,'new');
