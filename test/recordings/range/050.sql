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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,100,10,1,'n1'),(30,130,5,1,'n2'),(40,110,5,3,'n3'),(50,120,5,0,'n4');

-- session A
BEGIN;
UPDATE item FORCE INDEX (uk_code) SET qty = qty + 1 WHERE code >= 100 AND code <= 112;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X (100, 20)
#> + A item.uk_code X (110, 40)
#> + A item.uk_code X (120, 50)
