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
INSERT INTO item VALUES (10,NULL,5,4,'n0'),(20,100,5,4,'n1'),(30,130,10,0,'n2'),(40,120,5,4,'n3');

-- session B
SELECT GET_LOCK('job', 500);
#> row ["1"]
-- session A
SELECT GET_LOCK('job', 500);
#> waits
-- session B
SELECT GET_LOCK('report', 500);
#> row ["1"]
SELECT RELEASE_LOCK('job');
#> row ["1"]
#> A resumes: ok
#> row ["1"]
-- session A
SELECT RELEASE_LOCK('report');
#> row ["0"]
