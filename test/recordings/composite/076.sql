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
INSERT INTO line VALUES (1,2,40,6,'paid',5,2),(1,6,10,21,'sent',20,4),(1,8,20,9,'new',30,4),(1,10,20,12,'sent',5,1),(1,14,10,12,'paid',10,0),(1,16,30,3,'new',30,2),(2,4,30,6,'sent',30,2),(2,6,10,3,'paid',30,0),(2,8,10,18,'paid',25,0),(2,12,50,9,'paid',15,4),(2,14,40,12,'new',15,4),(2,16,20,18,'sent',10,3),(3,2,20,21,'paid',5,0),(3,6,50,6,'paid',15,4),(3,8,50,18,'sent',25,0),(3,10,40,3,'new',5,4),(3,12,10,24,'paid',30,3),(3,14,40,15,'paid',10,2),(3,16,10,15,'new',5,3),(4,2,10,9,'sent',30,4),(4,4,20,24,'new',15,2),(4,10,40,21,'sent',25,2),(4,12,50,24,'new',30,0),(4,16,40,9,'paid',25,1),(5,2,40,18,'new',15,3),(5,4,50,3,'new',30,1),(5,6,30,9,'sent',15,1),(5,10,20,6,'new',5,0),(5,12,20,3,'new',25,2),(5,14,50,12,'sent',20,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM line WHERE cart IN (2, 1) AND pos = 7 AND qty > 2;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (1, 8)
#> + A line.PRIMARY X,GAP (2, 8)
