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
INSERT INTO line VALUES (1,2,30,21,'paid',5,2),(1,10,40,6,'paid',30,4),(2,2,40,12,'paid',30,2),(2,6,10,3,'sent',15,3),(2,16,40,18,'new',15,2),(3,2,30,9,'new',5,4),(3,4,40,24,'new',5,2),(3,14,50,3,'new',15,1),(3,16,10,18,'sent',25,2),(4,6,20,12,'paid',15,2),(4,10,30,18,'sent',25,0),(4,14,20,24,'new',25,2),(4,16,10,6,'sent',10,3),(5,2,50,12,'paid',20,4),(5,8,10,24,'new',25,1),(5,10,40,3,'new',15,1);

-- session A
BEGIN;
SELECT * FROM line WHERE depot = 21 AND qty > 1 LOCK IN SHARE MODE;
#> plan line ref uk_place (Using where)
#> + A line IS
#> + A line.uk_place S,GAP (30, 9, 3, 2)
