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
INSERT INTO line VALUES (1,2,10,21,'new',25,3),(1,4,10,24,'paid',10,3),(1,6,30,24,'new',15,4),(1,8,50,3,'sent',10,1),(1,10,20,3,'new',5,0),(1,14,30,3,'paid',25,3),(2,4,10,15,'new',30,0),(2,6,40,15,'sent',30,3),(2,8,40,18,'paid',5,1),(2,10,40,9,'paid',15,0),(2,14,20,24,'new',30,0),(2,16,50,24,'paid',15,2),(3,2,30,15,'sent',25,3),(3,4,20,21,'new',5,0),(3,6,10,12,'sent',15,1),(3,8,10,18,'paid',25,2),(3,10,40,24,'paid',30,0),(3,12,40,6,'sent',20,4),(3,14,20,18,'paid',15,2),(4,6,20,15,'sent',25,3),(4,8,30,9,'new',20,0),(4,10,30,12,'paid',10,3),(4,14,40,3,'sent',30,1),(4,16,30,21,'sent',15,0),(5,2,50,9,'new',30,0),(5,4,50,18,'new',10,0),(5,6,50,15,'sent',25,1),(5,8,10,3,'new',25,2),(5,12,20,9,'paid',25,0),(5,16,10,9,'sent',20,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'new' FOR UPDATE;
#> plan line ref idx_state_due
#> row ["1","10","20","3","new","5","0"]
#> row ["3","4","20","21","new","5","0"]
#> row ["5","4","50","18","new","10","0"]
#> row ["1","6","30","24","new","15","4"]
#> row ["4","8","30","9","new","20","0"]
#> row ["1","2","10","21","new","25","3"]
#> row ["5","8","10","3","new","25","2"]
#> row ["2","4","10","15","new","30","0"]
#> row ["2","14","20","24","new","30","0"]
#> row ["5","2","50","9","new","30","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 10, 5, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 15, 1, 6)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 20, 4, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 25, 1, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 25, 5, 8)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 30, 2, 14)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 30, 2, 4)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 30, 5, 2)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 5, 1, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('new', 5, 3, 4)
