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
INSERT INTO item VALUES (10,120,NULL,3,'n0'),(20,110,5,3,'n1'),(30,100,5,0,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (9000,9000,5,0,'new'),(0,101,5,4,'new');
#> + A item IX
