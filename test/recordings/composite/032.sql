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
INSERT INTO line VALUES (1,4,50,15,'paid',20,4),(1,8,40,24,'paid',15,2),(1,10,40,12,'paid',20,4),(1,12,30,9,'new',20,3),(1,14,40,15,'sent',10,4),(2,4,20,15,'sent',15,2),(2,6,10,18,'new',15,1),(2,8,10,6,'sent',30,1),(2,12,30,18,'sent',30,0),(2,14,30,24,'sent',5,1),(2,16,40,9,'sent',10,3),(3,2,20,18,'sent',25,2),(3,14,20,21,'paid',20,2),(4,16,20,3,'new',10,1),(5,2,10,9,'sent',30,3),(5,12,10,12,'sent',25,2);

-- session A
BEGIN;
DELETE FROM line WHERE cart = 2;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X (2, 12)
#> + A line.PRIMARY X (2, 14)
#> + A line.PRIMARY X (2, 16)
#> + A line.PRIMARY X (2, 4)
#> + A line.PRIMARY X (2, 6)
#> + A line.PRIMARY X (2, 8)
#> + A line.PRIMARY X,GAP (3, 2)
