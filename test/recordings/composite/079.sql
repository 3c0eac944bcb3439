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
INSERT INTO line VALUES (1,2,10,24,'paid',25,3),(1,6,50,3,'sent',20,3),(1,10,10,18,'paid',15,3),(1,12,30,24,'sent',20,3),(1,16,30,9,'new',5,3),(2,8,40,15,'paid',30,4),(2,12,50,12,'paid',15,3),(3,8,40,12,'new',10,3),(3,14,20,18,'paid',5,1),(4,2,30,15,'sent',20,0),(4,6,30,21,'paid',10,0),(4,10,10,9,'paid',30,2),(4,16,10,3,'paid',15,1),(5,4,40,3,'paid',5,2),(5,6,40,24,'sent',25,2),(5,16,10,6,'new',10,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'new' FOR UPDATE;
#> plan line ref idx_state_due
#> row ["1","16","30","9","new","5","3"]
#> row ["3","8","40","12","new","10","3"]
#> row ["5","16","10","6","new","10","3"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 16)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 10, 3, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 10, 5, 16)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 5, 1, 16)
