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
INSERT INTO item VALUES (10,120,20,1,'n0'),(20,170,15,3,'n1'),(30,130,10,4,'n2'),(40,100,15,1,'n3'),(50,160,20,4,'n4'),(60,110,10,1,'n5'),(70,150,5,3,'n6'),(80,140,10,4,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf <> 0 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10","120","20","1","n0"]
#> row ["20","170","15","3","n1"]
#> row ["30","130","10","4","n2"]
#> row ["40","100","15","1","n3"]
#> row ["50","160","20","4","n4"]
#> row ["60","110","10","1","n5"]
#> row ["70","150","5","3","n6"]
#> row ["80","140","10","4","n7"]
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (supremum pseudo-record)
