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
INSERT INTO line VALUES (2,2,40,21,'paid',5,4),(2,10,20,21,'sent',5,3),(3,16,50,6,'paid',25,3),(4,4,40,3,'new',30,0),(4,14,20,3,'paid',20,3),(4,16,10,15,'new',10,4),(5,2,20,6,'sent',10,2),(5,6,40,24,'new',15,0);

-- session A
BEGIN;
SELECT * FROM line WHERE pos = 4 FOR UPDATE;
#> plan line ALL (Using where)
#> row ["4","4","40","3","new","30","0"]
#> + A line IX
#> + A line.PRIMARY X (2, 10)
#> + A line.PRIMARY X (2, 2)
#> + A line.PRIMARY X (3, 16)
#> + A line.PRIMARY X (4, 14)
#> + A line.PRIMARY X (4, 16)
#> + A line.PRIMARY X (4, 4)
#> + A line.PRIMARY X (5, 2)
#> + A line.PRIMARY X (5, 6)
#> + A line.PRIMARY X (supremum pseudo-record)
