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
INSERT INTO line VALUES (1,4,50,15,'new',30,3),(1,12,10,15,'new',25,2),(1,14,40,24,'new',5,2),(2,2,40,6,'sent',15,3),(2,8,20,12,'paid',20,3),(2,10,20,21,'new',20,4),(3,2,10,3,'new',20,4),(3,12,40,18,'new',15,1),(3,16,30,3,'new',15,0),(4,2,40,15,'paid',30,3),(4,10,10,18,'sent',15,3),(4,12,50,24,'paid',5,4),(4,14,20,15,'sent',5,3),(5,4,30,24,'paid',5,4),(5,14,30,15,'new',25,1),(5,16,40,9,'paid',5,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'sent';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 15, 2, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 15, 4, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 5, 4, 14)
