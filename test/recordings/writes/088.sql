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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,110,5,4,'n1'),(30,100,5,2,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item (code, shelf) VALUES (121,13) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (5, 30)
#> + A item.idx_shelf X,GAP (10, 10)
