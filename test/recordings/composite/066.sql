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
INSERT INTO line VALUES (1,2,50,9,'new',10,2),(1,4,10,3,'paid',30,0),(1,10,40,24,'sent',25,3),(1,14,50,3,'sent',25,4),(2,8,20,15,'paid',15,2),(2,12,20,6,'sent',15,1),(2,14,50,6,'sent',20,0),(2,16,10,18,'paid',5,1),(3,2,50,21,'paid',20,2),(3,6,40,3,'new',25,2),(3,8,40,12,'sent',10,1),(3,10,30,24,'sent',10,3),(4,2,50,15,'paid',5,3),(4,12,30,18,'new',15,4),(5,4,40,6,'paid',10,3),(5,16,10,9,'paid',5,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'sent' AND due >= 5 AND due < 25;
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 10, 3, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 10, 3, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 15, 2, 12)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 20, 2, 14)
