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
INSERT INTO line VALUES (1,2,40,15,'paid',5,2),(1,4,50,12,'new',25,0),(1,6,30,18,'paid',15,2),(1,10,20,9,'new',15,1),(1,12,30,21,'new',5,4),(1,14,40,18,'sent',10,2),(1,16,20,18,'new',30,0),(2,4,50,24,'new',20,4),(2,6,50,15,'paid',10,0),(2,10,10,15,'new',25,2),(2,12,30,24,'sent',10,3),(2,14,10,6,'sent',30,2),(2,16,40,24,'sent',25,4),(3,4,50,9,'sent',25,4),(3,6,20,12,'new',15,3),(3,10,30,15,'new',5,4),(3,12,30,3,'sent',15,3),(3,16,30,12,'paid',20,4),(4,2,20,15,'paid',15,0),(4,6,40,12,'new',25,2),(4,8,10,3,'new',10,4),(4,10,30,9,'sent',30,4),(4,12,20,6,'paid',10,3),(4,14,10,24,'new',10,1),(4,16,10,12,'sent',30,4),(5,2,10,21,'new',10,1),(5,4,10,18,'sent',10,2),(5,8,30,6,'paid',25,4),(5,10,50,18,'paid',5,3),(5,16,50,3,'sent',15,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM line WHERE state = 'new' AND due < 11 FOR SHARE;
#> plan line range idx_state_due (Using index condition)
#> row ["1","12","30","21","new","5","4"]
#> row ["3","10","30","15","new","5","4"]
#> row ["4","8","10","3","new","10","4"]
#> row ["4","14","10","24","new","10","1"]
#> row ["5","2","10","21","new","10","1"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1, 12)
#> + A line.PRIMARY S,REC_NOT_GAP (3, 10)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 14)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 2)
#> + A line.idx_state_due S ('new', 10, 4, 14)
#> + A line.idx_state_due S ('new', 10, 4, 8)
#> + A line.idx_state_due S ('new', 10, 5, 2)
#> + A line.idx_state_due S ('new', 15, 1, 10)
#> + A line.idx_state_due S ('new', 5, 1, 12)
#> + A line.idx_state_due S ('new', 5, 3, 10)
