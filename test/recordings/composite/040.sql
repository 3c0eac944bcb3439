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
INSERT INTO line VALUES (1,2,40,24,'new',15,4),(1,4,50,12,'new',15,0),(1,6,40,6,'paid',25,1),(1,8,20,3,'sent',25,1),(1,10,50,15,'sent',30,0),(1,12,20,6,'sent',30,1),(1,14,20,9,'sent',5,4),(2,2,10,15,'new',10,2),(2,4,10,6,'new',5,0),(2,6,20,15,'new',10,3),(2,10,30,15,'paid',5,1),(2,12,10,18,'new',10,3),(2,14,20,21,'sent',5,2),(3,2,40,18,'paid',20,0),(3,4,50,3,'paid',30,0),(3,6,10,21,'new',20,4),(3,8,50,6,'paid',5,1),(3,10,20,24,'new',5,0),(3,12,50,21,'new',25,0),(3,14,30,21,'sent',5,3),(3,16,50,9,'new',15,1),(4,6,40,3,'paid',10,2),(4,8,30,12,'paid',5,4),(4,10,30,18,'sent',15,1),(4,12,50,24,'new',30,1),(4,14,20,12,'new',15,2),(4,16,10,3,'sent',25,4),(5,10,20,18,'paid',5,1),(5,14,10,24,'paid',5,3),(5,16,30,6,'new',5,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE state = 'paid';
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 10, 4, 6)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 20, 3, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 25, 1, 6)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 30, 3, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 2, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 3, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 4, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 5, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('paid', 5, 5, 14)
