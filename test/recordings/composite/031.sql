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
INSERT INTO line VALUES (1,12,10,9,'new',5,2),(1,14,30,3,'paid',10,1),(2,8,20,24,'new',30,4),(2,10,10,3,'sent',15,3),(2,12,20,15,'sent',30,2),(3,2,30,15,'sent',10,1),(3,6,50,3,'new',20,1),(3,8,40,9,'sent',15,1),(3,12,30,12,'paid',15,4),(4,6,20,18,'paid',20,4),(4,10,10,12,'paid',15,3),(5,4,30,24,'paid',25,3),(5,6,20,3,'new',5,3),(5,8,10,24,'new',30,4),(5,12,50,18,'sent',15,1),(5,14,40,3,'new',10,2);

-- session A
BEGIN;
SELECT * FROM line WHERE (cart, pos) IN ((1,15),(3,4)) LOCK IN SHARE MODE;
#> plan line range PRIMARY (Using where)
#> + A line IS
#> + A line.PRIMARY S,GAP (2, 8)
#> + A line.PRIMARY S,GAP (3, 6)
