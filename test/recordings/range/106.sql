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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,110,10,0,'n1'),(30,130,10,3,'n2'),(40,120,10,1,'n3'),(50,NULL,NULL,1,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 8 AND 10 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["10","100","5","4","n0"]
#> + A item IS
#> + A item.PRIMARY S (10)
