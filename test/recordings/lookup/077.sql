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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,110,10,2,'n1'),(30,100,5,2,'n2');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
