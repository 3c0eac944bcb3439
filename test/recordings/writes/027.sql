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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,NULL,10,3,'n1'),(30,110,5,3,'n2');

-- session A
BEGIN;
INSERT INTO item (code, shelf) VALUES (98,10);
#> + A item IX
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
