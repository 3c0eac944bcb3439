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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,130,10,3,'n1'),(30,110,5,3,'n2'),(40,120,10,0,'n3');

-- session A
SELECT GET_LOCK('report', 500);
#> row ["1"]
SELECT GET_LOCK('job', 500);
#> row ["1"]
SELECT RELEASE_LOCK('report');
#> row ["1"]
-- session B
SELECT GET_LOCK('report', 500);
#> row ["1"]
SELECT GET_LOCK('job', 500);
#> waits
