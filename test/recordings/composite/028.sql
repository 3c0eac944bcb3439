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
INSERT INTO line VALUES (1,2,20,12,'new',5,4),(1,6,10,21,'paid',10,3),(1,16,30,18,'sent',20,2),(2,4,40,12,'paid',20,1),(2,10,10,9,'paid',5,2),(2,14,20,18,'new',5,4),(2,16,20,15,'paid',25,4),(3,8,50,3,'paid',25,1),(3,16,20,21,'sent',25,0),(4,2,10,15,'new',15,0),(4,8,20,24,'paid',5,2),(4,14,50,21,'new',5,4),(5,4,40,3,'new',15,1),(5,6,30,24,'sent',10,0),(5,8,30,15,'new',10,0),(5,16,10,24,'new',15,1);

-- session A
BEGIN;
DELETE FROM line WHERE state = 'paid' AND qty > 1;
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.idx_state_due X ('paid', 10, 1, 6)
#> + A line.idx_state_due X ('paid', 20, 2, 4)
#> + A line.idx_state_due X ('paid', 25, 2, 16)
#> + A line.idx_state_due X ('paid', 25, 3, 8)
#> + A line.idx_state_due X ('paid', 5, 2, 10)
#> + A line.idx_state_due X ('paid', 5, 4, 8)
#> + A line.idx_state_due X,GAP ('sent', 25, 3, 16)
