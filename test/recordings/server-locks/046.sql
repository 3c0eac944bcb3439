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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,5,1,'n1'),(30,100,5,1,'n2'),(40,130,10,1,'n3');

-- session A
SELECT GET_LOCK('job', 500);
#> row ["1"]
SELECT GET_LOCK('job', 0);
#> row ["1"]
SELECT RELEASE_LOCK('job');
#> row ["1"]
-- session B
SELECT GET_LOCK('report', 500);
#> row ["1"]
SELECT GET_LOCK('report', 0);
#> row ["1"]
SELECT RELEASE_LOCK('report');
#> row ["1"]
