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
INSERT INTO line VALUES (1,14,20,15,'sent',25,2),(2,10,10,3,'sent',20,0),(3,2,50,6,'paid',30,0),(3,12,10,12,'sent',10,0),(4,4,30,6,'sent',15,1),(4,14,50,15,'sent',15,2),(5,6,50,12,'paid',15,3),(5,14,10,18,'sent',15,4);

-- session A
BEGIN;
DELETE FROM line WHERE pos = 14;
#> plan line ALL (Using where)
#> + A line IX
#> + A line.PRIMARY X (1, 14)
#> + A line.PRIMARY X (2, 10)
#> + A line.PRIMARY X (3, 12)
#> + A line.PRIMARY X (3, 2)
#> + A line.PRIMARY X (4, 14)
#> + A line.PRIMARY X (4, 4)
#> + A line.PRIMARY X (5, 14)
#> + A line.PRIMARY X (5, 6)
#> + A line.PRIMARY X (supremum pseudo-record)
