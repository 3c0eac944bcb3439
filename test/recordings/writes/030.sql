#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,100,20,0,'n0'),(20,110,10,3,'n1'),(30,130,20,4,'n2'),(40,120,15,1,'n3'),(50,150,NULL,2,'n4'),(60,140,10,4,'n5'),(70,170,5,4,'n6'),(80,160,15,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 80 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["80","160","15","2","n7"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (80)
INSERT INTO item (code, shelf) VALUES (150,18);
#> error 1062
#> + A item IX
#> + A item.uk_code S (150, 50)
