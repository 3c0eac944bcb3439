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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,120,10,2,'n1'),(30,130,NULL,0,'n2'),(40,140,5,0,'n3'),(50,110,10,2,'n4');

-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","140","5","0","n3"]
#> row ["50","110","10","2","n4"]
-- session B
BEGIN;
INSERT INTO item VALUES (9000,NULL,5,7,'new');
#> + B item IX
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (9000)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","104"]
#> row ["30","100"]
#> row ["40","100"]
#> row ["9000","107"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (9000)
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["30","130",null,"100","n2"]
#> row ["40","140","5","100","n3"]
#> row ["9000",null,"5","107","new"]
