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
INSERT INTO line VALUES (1,2,10,21,'paid',10,1),(2,4,50,3,'paid',5,2),(2,8,30,21,'paid',5,0),(2,10,10,9,'paid',10,4),(3,4,50,21,'paid',15,0),(3,10,20,12,'new',5,4),(3,12,50,9,'new',25,0),(4,8,20,3,'sent',25,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'paid';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 10, 1, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 10, 2, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 15, 3, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 2, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 2, 8)
