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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,140,NULL,0,'n1'),(30,100,10,1,'n2'),(40,130,5,0,'n3'),(50,120,5,4,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
INSERT INTO item VALUES (20,140,5,0,'again');
#> + A item.uk_code S (supremum pseudo-record)
#> + A item.uk_code S,GAP (140, 20)
#> + A item.uk_code X,REC_NOT_GAP (140, 20)
