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
INSERT INTO line VALUES (1,2,50,24,'new',10,3),(1,6,30,6,'sent',20,2),(1,8,20,21,'sent',5,3),(1,16,50,18,'sent',10,0),(2,16,40,6,'paid',10,1),(3,4,40,12,'new',30,1),(3,8,30,12,'paid',25,0),(3,16,40,21,'new',30,0),(4,4,20,6,'paid',15,4),(4,6,10,6,'paid',30,3),(4,12,10,21,'sent',20,4),(4,14,30,9,'sent',5,3),(5,4,30,3,'sent',10,3),(5,10,10,3,'paid',5,3),(5,12,20,24,'sent',20,2),(5,16,40,18,'paid',30,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'paid' LOCK IN SHARE MODE;
#> plan line ref idx_state_due
#> row ["5","10","10","3","paid","5","3"]
#> row ["2","16","40","6","paid","10","1"]
#> row ["4","4","20","6","paid","15","4"]
#> row ["3","8","30","12","paid","25","0"]
#> row ["4","6","10","6","paid","30","3"]
#> row ["5","16","40","18","paid","30","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (2, 16)
#> + A line.PRIMARY S,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 4)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 6)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 10)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 16)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 10, 2, 16)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 15, 4, 4)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 25, 3, 8)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 30, 4, 6)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 30, 5, 16)
#> + A line.idx_state_due S,REC_NOT_GAP ('paid', 5, 5, 10)
