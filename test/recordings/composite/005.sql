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
INSERT INTO line VALUES (1,2,30,6,'sent',10,1),(1,4,40,18,'new',15,0),(1,6,30,15,'new',5,2),(1,8,30,18,'new',25,2),(1,12,50,24,'sent',5,3),(1,14,20,18,'sent',5,0),(2,4,10,6,'new',15,3),(2,8,10,3,'paid',10,2),(2,10,50,12,'sent',25,3),(2,12,30,12,'new',5,3),(2,14,40,12,'sent',30,3),(2,16,50,21,'sent',10,0),(3,2,40,21,'paid',25,2),(3,4,20,12,'paid',5,3),(3,12,20,24,'sent',5,0),(3,14,50,18,'paid',10,2),(3,16,10,12,'paid',15,1),(4,2,40,24,'sent',10,3),(4,6,50,3,'paid',15,4),(4,10,20,9,'new',5,0),(4,12,30,9,'sent',30,2),(4,14,10,9,'sent',25,1),(4,16,10,18,'paid',5,0),(5,2,30,24,'new',25,0),(5,6,50,15,'sent',5,4),(5,8,50,9,'sent',15,2),(5,10,20,6,'new',20,0),(5,12,50,6,'sent',30,4),(5,14,20,3,'paid',20,4),(5,16,30,3,'paid',30,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE state = 'sent' AND due > 5 AND due < 26;
#> plan line range idx_state_due (Using where; Using temporary)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 10, 1, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 10, 2, 16)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 10, 4, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 15, 5, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 25, 2, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 25, 4, 14)
