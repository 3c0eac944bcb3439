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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,100,10,3,'n1'),(30,110,10,0,'n2');

-- session C
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","3"]
#> row ["30","0"]
#> row ["9000","7"]
-- session B
INSERT INTO item VALUES (22,NULL,5,7,'new');
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (22)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (9000)
#> + A item.PRIMARY X (supremum pseudo-record)
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","112","n0"]
#> row ["20","100","10","103","n1"]
#> row ["22",null,"5","107","new"]
#> row ["30","110","10","100","n2"]
#> row ["9000",null,"5","107","new"]
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","112","n0"]
#> row ["20","100","10","103","n1"]
#> row ["22",null,"5","107","new"]
#> row ["30","110","10","100","n2"]
#> row ["9000",null,"5","107","new"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (22)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (9000)
#> - A item.PRIMARY X (supremum pseudo-record)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","112"]
#> row ["20","103"]
#> row ["22","107"]
#> row ["30","100"]
#> row ["9000","107"]
