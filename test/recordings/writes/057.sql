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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,100,10,1,'n1'),(30,120,10,2,'n2');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (20,NULL,10,4,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (20)
SELECT * FROM item WHERE shelf BETWEEN 5 AND 10 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
#> row ["10","110","5","4","n0"]
#> row ["20","100","10","1","n1"]
#> row ["30","120","10","2","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.idx_shelf S (10, 20)
#> + A item.idx_shelf S (10, 30)
#> + A item.idx_shelf S (5, 10)
#> + A item.idx_shelf S (supremum pseudo-record)
