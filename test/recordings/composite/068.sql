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
INSERT INTO line VALUES (1,2,10,6,'sent',20,0),(1,4,50,6,'sent',20,1),(1,6,50,21,'new',15,4),(1,8,20,3,'new',10,4),(1,10,20,15,'sent',15,2),(1,14,10,12,'paid',30,0),(1,16,10,21,'sent',15,4),(2,2,50,18,'new',25,4),(2,4,30,21,'paid',10,2),(2,8,20,9,'paid',20,1),(2,10,20,18,'paid',10,4),(2,12,10,15,'new',10,3),(2,14,40,6,'sent',30,3),(3,4,10,3,'paid',30,3),(3,6,30,18,'paid',25,4),(3,12,50,15,'paid',20,4),(3,16,10,18,'sent',25,2),(4,2,20,6,'paid',25,1),(4,4,40,15,'paid',5,3),(4,6,40,12,'paid',10,0),(4,10,10,9,'paid',15,2),(4,12,30,15,'paid',20,4),(4,14,50,12,'sent',10,3),(4,16,40,21,'new',10,0),(5,4,20,24,'sent',20,4),(5,8,50,24,'paid',15,4),(5,10,20,12,'new',20,0),(5,12,50,9,'sent',25,4),(5,14,40,3,'paid',30,1),(5,16,30,12,'new',15,1);

-- session A
BEGIN;
SELECT * FROM line WHERE cart = 4 AND pos < 2 FOR UPDATE;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (4, 2)
