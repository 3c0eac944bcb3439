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
INSERT INTO line VALUES (1,2,10,18,'paid',10,1),(1,4,10,9,'new',15,0),(1,6,50,9,'sent',30,4),(1,10,20,9,'new',25,4),(1,12,20,3,'paid',15,2),(1,16,40,6,'sent',30,4),(2,2,40,18,'paid',20,1),(2,4,40,3,'sent',30,4),(2,6,40,24,'paid',15,1),(2,8,10,21,'new',20,1),(2,10,10,12,'paid',15,3),(2,14,10,3,'new',25,0),(2,16,50,3,'new',30,1),(3,2,40,21,'new',5,0),(3,4,20,12,'paid',25,3),(3,6,30,18,'new',25,3),(3,14,20,24,'new',10,2),(3,16,40,9,'paid',25,0),(4,2,20,18,'new',30,4),(4,6,20,21,'new',10,0),(4,8,30,12,'new',30,1),(4,10,30,3,'new',25,0),(4,12,10,24,'new',10,0),(4,16,50,21,'sent',25,2),(5,2,50,12,'paid',20,4),(5,4,20,6,'sent',30,4),(5,6,30,21,'new',10,2),(5,8,40,12,'new',25,4),(5,10,20,15,'sent',30,2),(5,16,30,15,'new',15,4);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'paid' AND due = 16 AND qty < 0 FOR SHARE;
#> plan line ref idx_state_due (Using where)
#> + A line IS
#> + A line.idx_state_due S,GAP ('paid', 20, 2, 2)
