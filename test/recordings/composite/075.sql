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
INSERT INTO line VALUES (1,8,40,3,'new',30,1),(1,12,40,15,'sent',15,4),(1,14,40,6,'new',5,2),(1,16,50,24,'new',25,3),(2,2,20,9,'sent',5,0),(2,8,20,18,'sent',5,4),(2,12,10,6,'sent',30,0),(2,14,50,6,'paid',15,4),(3,4,40,18,'paid',25,2),(3,8,40,21,'sent',20,2),(4,2,50,9,'paid',30,4),(4,4,30,9,'sent',30,1),(5,2,10,24,'new',25,2),(5,8,20,21,'sent',30,3),(5,10,20,24,'paid',15,4),(5,14,10,15,'new',25,2);

-- session A
BEGIN;
DELETE FROM line WHERE state = 'paid' AND due = 15;
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 10)
#> + A line.idx_state_due X ('paid', 15, 2, 14)
#> + A line.idx_state_due X ('paid', 15, 5, 10)
#> + A line.idx_state_due X,GAP ('paid', 25, 3, 4)
