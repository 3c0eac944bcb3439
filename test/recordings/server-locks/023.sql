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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,130,5,3,'n1'),(30,120,10,4,'n2'),(40,110,10,2,'n3');

-- session B
LOCK TABLES item WRITE;
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> waits
-- session C
INSERT INTO item (id) VALUES (0);
#> waits
-- session B
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
UNLOCK TABLES;
#> A resumes: ok
#> C resumes: ok
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session A
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (40)
