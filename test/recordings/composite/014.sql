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
INSERT INTO line VALUES (1,2,30,9,'paid',15,3),(1,6,40,18,'sent',25,1),(1,8,10,15,'sent',25,2),(1,14,40,9,'new',15,3),(2,2,20,9,'paid',5,4),(2,6,20,24,'new',15,4),(2,12,30,21,'sent',20,4),(3,2,40,21,'paid',25,1),(3,4,50,12,'new',25,3),(3,6,30,15,'sent',5,2),(3,16,20,21,'sent',10,1),(4,6,20,12,'paid',25,0),(5,2,30,6,'paid',25,2),(5,6,40,3,'new',15,4),(5,14,10,9,'paid',20,4),(5,16,10,21,'paid',20,3);

-- session A
BEGIN;
SELECT * FROM line WHERE cart = 5 FOR UPDATE;
#> plan line ref PRIMARY
#> row ["5","2","30","6","paid","25","2"]
#> row ["5","6","40","3","new","15","4"]
#> row ["5","14","10","9","paid","20","4"]
#> row ["5","16","10","21","paid","20","3"]
#> + A line IX
#> + A line.PRIMARY X (5, 14)
#> + A line.PRIMARY X (5, 16)
#> + A line.PRIMARY X (5, 2)
#> + A line.PRIMARY X (5, 6)
#> + A line.PRIMARY X (supremum pseudo-record)
