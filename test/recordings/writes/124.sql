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
INSERT INTO item VALUES (10,140,NULL,0,'n0'),(20,100,10,0,'n1'),(30,110,5,0,'n2'),(40,NULL,NULL,0,'n3'),(50,NULL,10,2,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (41,141,5,0,'new'),(43,103,10,1,'new');
#> + A item IX
INSERT INTO item VALUES (0,112,10,3,'new'),(33,0,10,4,'new');
