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
INSERT INTO line VALUES (1,8,20,15,'sent',20,3),(1,14,40,9,'sent',5,1),(2,4,40,6,'new',30,2),(2,12,20,6,'sent',30,1),(2,14,40,15,'sent',20,2),(3,6,10,18,'sent',5,1),(4,2,30,6,'paid',10,0),(4,14,10,21,'sent',25,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'sent';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 20, 1, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 20, 2, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 25, 4, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 30, 2, 12)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 5, 1, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 5, 3, 6)
