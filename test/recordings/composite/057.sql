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
INSERT INTO line VALUES (1,2,10,15,'paid',30,2),(1,4,10,6,'paid',25,2),(1,8,20,15,'sent',25,4),(1,10,20,6,'new',15,3),(1,14,50,15,'paid',5,1),(1,16,30,6,'paid',30,1),(2,2,50,6,'paid',30,4),(2,4,10,12,'new',15,3),(2,6,30,21,'sent',5,2),(2,8,30,9,'new',10,2),(2,10,20,3,'sent',30,4),(2,12,20,9,'new',10,3),(2,16,30,24,'paid',30,1),(3,6,40,12,'new',5,2),(3,8,50,3,'sent',30,0),(3,10,50,24,'new',10,1),(3,12,30,15,'paid',5,1),(3,16,30,12,'sent',15,1),(4,2,10,21,'new',25,4),(4,4,20,12,'sent',30,2),(4,6,50,18,'sent',30,1),(4,8,10,9,'sent',20,3),(4,12,20,21,'sent',25,3),(4,16,40,15,'paid',30,1),(5,4,40,9,'paid',20,2),(5,6,50,12,'new',20,0),(5,8,50,9,'new',25,0),(5,10,30,3,'sent',25,2),(5,12,50,21,'paid',10,4),(5,16,10,24,'sent',20,0);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE (cart, pos) IN ((5,10),(2,3));
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (2, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 10)
