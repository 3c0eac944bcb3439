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
INSERT INTO item VALUES (10,130,5,1,'n0'),(20,120,10,2,'n1'),(30,110,10,4,'n2'),(40,100,10,0,'n3');

-- session B
ALTER TABLE item ADD COLUMN extra INT;
-- session A
BEGIN;
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (40)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","2"]
#> row ["30","4"]
#> row ["40","0"]
COMMIT;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (40)
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","2"]
#> row ["30","4"]
#> row ["40","0"]
