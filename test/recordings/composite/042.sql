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
INSERT INTO line VALUES (1,6,40,6,'new',5,1),(2,10,40,18,'paid',20,4),(4,6,50,15,'paid',25,0),(4,10,20,6,'sent',20,2),(4,16,30,6,'sent',5,2),(5,2,40,9,'paid',30,4),(5,6,20,24,'paid',5,2),(5,16,50,3,'sent',30,2);

-- session A
BEGIN;
SELECT * FROM line WHERE pos = 2 FOR UPDATE;
#> plan line ALL (Using where)
#> row ["5","2","40","9","paid","30","4"]
#> + A line IX
#> + A line.PRIMARY X (1, 6)
#> + A line.PRIMARY X (2, 10)
#> + A line.PRIMARY X (4, 10)
#> + A line.PRIMARY X (4, 16)
#> + A line.PRIMARY X (4, 6)
#> + A line.PRIMARY X (5, 16)
#> + A line.PRIMARY X (5, 2)
#> + A line.PRIMARY X (5, 6)
#> + A line.PRIMARY X (supremum pseudo-record)
