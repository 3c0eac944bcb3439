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
  KEY idx_state_due (state, due DESC)
);
INSERT INTO line VALUES (1,2,10,21,'new',10,4),(1,4,40,12,'sent',10,2),(1,6,50,21,'new',25,0),(1,8,20,9,'paid',30,1),(1,16,10,12,'new',15,4),(2,2,50,15,'sent',5,2),(2,4,40,21,'paid',5,0),(2,8,20,6,'new',25,3),(2,12,30,21,'paid',10,3),(2,14,30,18,'sent',25,0),(2,16,50,18,'new',5,3),(3,2,10,6,'paid',25,1),(3,4,20,18,'paid',30,0),(3,6,10,24,'sent',15,3),(3,8,50,24,'paid',15,0),(3,10,50,6,'sent',10,2),(3,12,10,9,'paid',30,1),(3,14,50,12,'new',25,1),(3,16,30,3,'new',20,3),(4,4,40,15,'sent',5,2),(4,6,40,24,'new',10,3),(4,12,20,24,'new',15,1),(5,2,10,3,'sent',5,2),(5,4,20,21,'new',15,1),(5,6,30,12,'paid',5,1),(5,8,10,18,'sent',10,4),(5,10,30,6,'sent',20,1),(5,12,30,9,'new',5,2),(5,14,30,24,'paid',5,0),(5,16,40,9,'paid',20,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'paid';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 10, 2, 12)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 15, 3, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 20, 5, 16)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 25, 3, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 30, 1, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 30, 3, 12)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 30, 3, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 2, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 5, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 5, 6)
