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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,130,10,4,'n1'),(30,100,10,4,'n2'),(40,120,NULL,1,'n3');

-- session B
SELECT GET_LOCK('job', 500);
#> row ["1"]
-- session A
SELECT GET_LOCK('report', 500);
#> row ["1"]
SELECT GET_LOCK('report', 0);
#> row ["1"]
-- session B
SELECT GET_LOCK('job', 0);
#> row ["1"]
SELECT RELEASE_LOCK('report');
#> row ["0"]
-- session A
SELECT RELEASE_LOCK('report');
#> row ["1"]
