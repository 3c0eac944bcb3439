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
INSERT INTO line VALUES (1,14,10,24,'sent',10,3),(1,16,30,21,'sent',5,1),(2,4,50,21,'paid',30,3),(2,6,30,9,'paid',25,4),(2,10,30,3,'new',25,4),(2,12,40,3,'new',20,2),(2,16,20,6,'sent',30,2),(3,4,20,9,'paid',5,3),(3,6,50,15,'sent',5,3),(3,12,30,15,'paid',20,0),(3,16,40,18,'new',25,2),(4,2,40,15,'paid',10,0),(4,6,10,3,'new',5,3),(4,12,20,21,'sent',30,3),(5,4,10,9,'paid',20,3),(5,14,40,6,'sent',25,0);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE state = 'paid' AND due = 30;
#> plan line range idx_state_due (Using where; Using temporary)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
#> + A line.idx_state_due X ('paid', 30, 2, 4)
#> + A line.idx_state_due X,GAP ('sent', 5, 1, 16)
