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
INSERT INTO item VALUES (10,120,15,0,'n0'),(20,160,20,0,'n1'),(30,NULL,10,0,'n2'),(40,150,15,4,'n3'),(50,130,5,3,'n4'),(60,100,NULL,3,'n5'),(70,170,5,0,'n6'),(80,140,NULL,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id = 60 ORDER BY id LIMIT 3 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["60","100",null,"3","n5"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (60)
