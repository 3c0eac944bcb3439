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
INSERT INTO line VALUES (1,2,50,9,'sent',10,4),(1,4,10,24,'new',20,2),(1,8,50,6,'sent',30,4),(1,10,50,12,'sent',15,2),(2,2,40,6,'paid',15,1),(2,12,50,18,'new',5,4),(3,2,10,21,'paid',10,2),(3,4,20,3,'new',20,3),(3,8,20,24,'new',25,0),(4,2,30,15,'sent',25,4),(4,6,20,15,'paid',20,2),(4,14,40,15,'paid',10,2),(4,16,30,6,'new',20,4),(5,2,30,21,'sent',25,2),(5,12,30,24,'new',30,0),(5,14,40,3,'sent',15,0);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE cart = 2 AND qty < 3;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X (2, 12)
#> + A line.PRIMARY X (2, 2)
#> + A line.PRIMARY X,GAP (3, 2)
