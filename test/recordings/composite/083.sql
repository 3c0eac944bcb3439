#> Recorded on MySQL 9.7.4
CREATE TABLE line (
  cart INT NOT NULL,
  pos INT NOT NULL,
  depot INT NOT NULL,
  bin INT NOT NULL,
  state VARCHAR(8) NOT NULL,
  due INT NOT NULL,
  qty INT NOT NULL,
  PRIMARY KEY (cart, pos),
  UNIQUE KEY uk_place (depot, bin),
  KEY idx_state_due (state, due)
);
INSERT INTO line VALUES (1,8,20,15,'sent',20,4),(1,10,10,15,'sent',15,0),(1,12,30,21,'sent',25,0),(1,14,20,21,'sent',30,4),(1,16,40,3,'paid',10,0),(2,4,10,9,'paid',10,0),(2,6,10,21,'sent',10,3),(2,8,20,3,'new',10,0),(2,10,40,9,'new',20,1),(2,12,20,6,'paid',30,4),(2,16,10,18,'paid',5,3),(3,2,50,15,'new',5,1),(3,4,40,21,'paid',20,0),(3,6,20,9,'sent',5,2),(3,8,30,24,'paid',15,2),(3,10,40,18,'paid',25,2),(3,14,40,24,'sent',30,3),(3,16,50,9,'sent',20,0),(4,2,40,6,'new',5,4),(4,4,50,12,'paid',20,1),(4,6,30,3,'new',25,3),(4,8,10,12,'new',15,2),(4,10,10,3,'new',30,1),(4,12,20,18,'new',15,0),(4,16,10,24,'new',5,4),(5,2,50,18,'new',15,2),(5,4,20,12,'new',25,3),(5,6,50,6,'new',25,4),(5,10,50,24,'new',25,1),(5,16,30,15,'new',15,2);

-- session A
BEGIN;
SELECT * FROM line WHERE pos = 16 FOR UPDATE;
#> plan line ALL (Using where)
#> row ["1","16","40","3","paid","10","0"]
#> row ["2","16","10","18","paid","5","3"]
#> row ["3","16","50","9","sent","20","0"]
#> row ["4","16","10","24","new","5","4"]
#> row ["5","16","30","15","new","15","2"]
#> + A line IX
#> + A line.PRIMARY X (1, 10)
#> + A line.PRIMARY X (1, 12)
#> + A line.PRIMARY X (1, 14)
#> + A line.PRIMARY X (1, 16)
#> + A line.PRIMARY X (1, 8)
#> + A line.PRIMARY X (2, 10)
#> + A line.PRIMARY X (2, 12)
#> + A line.PRIMARY X (2, 16)
#> + A line.PRIMARY X (2, 4)
#> + A line.PRIMARY X (2, 6)
#> + A line.PRIMARY X (2, 8)
#> + A line.PRIMARY X (3, 10)
#> + A line.PRIMARY X (3, 14)
#> + A line.PRIMARY X (3, 16)
#> + A line.PRIMARY X (3, 2)
#> + A line.PRIMARY X (3, 4)
#> + A line.PRIMARY X (3, 6)
#> + A line.PRIMARY X (3, 8)
#> + A line.PRIMARY X (4, 10)
#> + A line.PRIMARY X (4, 12)
#> + A line.PRIMARY X (4, 16)
#> + A line.PRIMARY X (4, 2)
#> + A line.PRIMARY X (4, 4)
#> + A line.PRIMARY X (4, 6)
#> + A line.PRIMARY X (4, 8)
#> + A line.PRIMARY X (5, 10)
#> + A line.PRIMARY X (5, 16)
#> + A line.PRIMARY X (5, 2)
#> + A line.PRIMARY X (5, 4)
#> + A line.PRIMARY X (5, 6)
#> + A line.PRIMARY X (supremum pseudo-record)
