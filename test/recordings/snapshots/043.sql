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
INSERT INTO item VALUES (10,140,10,1,'n0'),(20,130,10,2,'n1'),(30,100,5,2,'n2'),(40,110,NULL,1,'n3'),(50,NULL,10,2,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","130","10","2","n1"]
#> row ["30","100","5","2","n2"]
#> row ["40","110",null,"1","n3"]
#> row ["50",null,"10","2","n4"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
INSERT INTO item VALUES (9000,NULL,5,7,'new');
#> + A item IX
-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session B
COMMIT;
#> C resumes: ok
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","15"]
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","140","10","1","n0"]
#> row ["20","130","10","2","n1"]
#> row ["30","100","5","2","n2"]
#> row ["40","110",null,"1","n3"]
#> row ["50",null,"10","2","n4"]
#> row ["9000",null,"5","7","new"]
COMMIT;
#> - A item IX
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","110",null,"1","n3"]
#> row ["50",null,"10","2","n4"]
#> row ["9000",null,"5","7","new"]
