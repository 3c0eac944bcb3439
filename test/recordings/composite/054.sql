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
INSERT INTO line VALUES (1,6,10,6,'sent',5,3),(1,12,40,6,'paid',30,1),(1,14,50,12,'sent',10,0),(1,16,20,24,'paid',5,4),(2,2,20,12,'new',10,1),(2,6,30,18,'paid',5,3),(2,8,40,12,'sent',25,0),(2,12,40,9,'new',20,2),(2,14,10,24,'paid',5,2),(3,2,30,15,'new',30,2),(3,4,20,21,'sent',30,3),(3,6,10,9,'paid',15,0),(3,10,30,21,'paid',20,1),(3,12,50,3,'paid',15,0),(3,14,50,21,'paid',10,4),(3,16,20,18,'paid',15,3),(4,2,40,18,'new',10,0),(4,6,30,3,'sent',30,4),(4,8,30,12,'sent',10,3),(4,10,50,6,'paid',15,2),(4,12,20,15,'sent',5,1),(4,16,10,12,'sent',25,4),(5,2,30,6,'sent',10,4),(5,4,20,9,'new',10,0),(5,6,30,9,'sent',25,2),(5,8,40,15,'paid',15,2),(5,10,20,6,'new',10,4),(5,12,50,24,'paid',10,0),(5,14,10,18,'paid',20,4),(5,16,50,15,'new',10,4);

-- session A
BEGIN;
DELETE FROM line WHERE cart = 3 AND pos = 11;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (3, 12)
