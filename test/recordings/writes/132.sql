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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,120,NULL,1,'n1'),(30,130,15,0,'n2'),(40,160,5,0,'n3'),(50,150,5,4,'n4'),(60,170,5,2,'n5'),(70,110,20,2,'n6'),(80,140,20,4,'n7');

-- session A
BEGIN;
INSERT INTO item VALUES (59,100,15,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X (100, 10)
