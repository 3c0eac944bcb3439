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
INSERT INTO line VALUES (1,6,20,9,'new',30,3),(1,8,50,12,'new',20,3),(1,10,10,21,'new',10,2),(1,12,50,3,'sent',30,2),(1,14,30,3,'paid',30,3),(1,16,10,24,'sent',30,2),(2,2,30,6,'new',5,2),(2,14,50,6,'paid',25,0),(3,2,50,9,'sent',5,3),(3,4,10,3,'new',10,4),(3,6,20,12,'new',25,1),(3,16,30,18,'sent',15,4),(4,2,10,15,'new',25,2),(4,6,40,12,'new',25,1),(4,8,10,12,'paid',30,3),(5,8,20,24,'new',25,0);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'new' AND due = 20 FOR UPDATE;
#> plan line ref idx_state_due
#> row ["1","8","50","12","new","20","3"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
#> + A line.idx_state_due X ('new', 20, 1, 8)
#> + A line.idx_state_due X,GAP ('new', 25, 3, 6)
