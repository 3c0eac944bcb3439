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
INSERT INTO item VALUES (10,120,NULL,1,'n0'),(20,130,10,3,'n1'),(30,140,5,1,'n2'),(40,110,5,2,'n3'),(50,100,5,3,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
INSERT INTO item VALUES (23,0,0,3,'new'),(42,123,7,1,'new');
