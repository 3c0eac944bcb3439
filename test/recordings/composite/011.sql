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
INSERT INTO line VALUES (1,2,20,24,'new',5,0),(1,4,10,15,'new',30,0),(1,10,50,15,'new',10,1),(1,12,20,18,'sent',20,3),(2,14,40,24,'paid',10,4),(2,16,40,18,'sent',30,4),(3,4,50,12,'paid',5,3),(3,6,30,9,'sent',20,2),(3,8,10,3,'sent',30,4),(3,16,20,9,'sent',15,3),(4,8,10,12,'sent',10,4),(5,2,10,18,'sent',30,3),(5,8,20,15,'paid',25,3),(5,10,50,21,'sent',10,1),(5,14,30,12,'paid',30,2),(5,16,40,6,'sent',15,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE state = 'sent';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.idx_state_due X ('sent', 10, 4, 8)
#> + A line.idx_state_due X ('sent', 10, 5, 10)
#> + A line.idx_state_due X ('sent', 15, 3, 16)
#> + A line.idx_state_due X ('sent', 15, 5, 16)
#> + A line.idx_state_due X ('sent', 20, 1, 12)
#> + A line.idx_state_due X ('sent', 20, 3, 6)
#> + A line.idx_state_due X ('sent', 30, 2, 16)
#> + A line.idx_state_due X ('sent', 30, 3, 8)
#> + A line.idx_state_due X ('sent', 30, 5, 2)
#> + A line.idx_state_due X (supremum pseudo-record)
