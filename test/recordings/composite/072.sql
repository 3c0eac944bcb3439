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
INSERT INTO line VALUES (1,4,20,24,'sent',20,2),(1,6,20,6,'paid',5,4),(1,10,20,18,'new',10,4),(1,12,10,3,'paid',20,0),(1,16,10,18,'sent',20,2),(2,4,50,6,'sent',20,1),(2,6,30,21,'paid',30,0),(2,10,10,6,'paid',15,2),(2,14,20,9,'sent',10,4),(2,16,30,12,'paid',15,4),(3,4,40,6,'paid',5,2),(3,6,30,3,'sent',25,0),(3,8,20,12,'new',25,2),(3,10,50,18,'sent',30,3),(3,12,40,18,'paid',15,0),(3,16,50,3,'new',20,2),(4,2,10,15,'paid',10,3),(4,4,10,9,'sent',20,3),(4,6,50,24,'paid',25,1),(4,8,40,3,'new',5,2),(4,12,10,12,'paid',5,3),(4,14,30,18,'new',30,0),(4,16,30,15,'paid',20,3),(5,2,50,12,'paid',30,4),(5,4,30,6,'sent',20,3),(5,6,40,9,'new',10,3),(5,8,40,12,'paid',15,4),(5,10,20,15,'new',20,0),(5,12,40,15,'paid',15,4),(5,14,50,21,'new',25,3);

-- session A
BEGIN;
DELETE FROM line WHERE cart = 3 AND pos = 8;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
