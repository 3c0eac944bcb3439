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
INSERT INTO item VALUES (10,NULL,5,3,'n0'),(20,120,10,2,'n1'),(30,NULL,5,4,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 3 FOR UPDATE;
#> plan item ref idx_shelf
#> + B item IX
#> + B item.idx_shelf X,GAP (5, 10)
INSERT INTO item VALUES (9000,119,3,0,'new');
#> + B item.idx_shelf X,GAP (3, 9000)
-- session A
BEGIN;
DELETE FROM item WHERE code = 119;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.uk_code X,REC_NOT_GAP (119, 9000) WAITING
#> + B item.uk_code X,REC_NOT_GAP (119, 9000)
-- session B
ROLLBACK;
#> A resumes: ok
#> - A item.uk_code X,REC_NOT_GAP (119, 9000) WAITING
#> - B item IX
#> - B item.idx_shelf X,GAP (3, 9000)
#> - B item.idx_shelf X,GAP (5, 10)
#> - B item.uk_code X,REC_NOT_GAP (119, 9000)
#> + A item.uk_code X,GAP (120, 20)
