#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,10,4,'n1'),(30,130,5,0,'n2'),(40,NULL,5,1,'n3'),(50,110,5,3,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (40,102,10,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
INSERT INTO item (code, shelf) VALUES (120,10) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (120, 20)
