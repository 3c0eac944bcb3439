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
INSERT INTO line VALUES (1,4,20,15,'paid',5,0),(1,6,50,21,'paid',5,4),(1,8,40,9,'sent',25,1),(1,10,40,15,'sent',5,1),(1,16,50,6,'paid',15,1),(2,2,30,18,'new',5,0),(2,6,40,18,'new',20,2),(2,8,20,21,'sent',20,1),(2,10,10,15,'sent',15,1),(2,12,40,12,'new',25,0),(2,14,40,3,'new',5,3),(2,16,50,9,'paid',15,4),(3,2,10,21,'new',20,2),(3,4,10,3,'new',10,1),(3,8,50,12,'new',15,0),(3,10,30,9,'sent',25,1),(3,12,10,9,'sent',25,0),(3,14,20,24,'new',15,4),(3,16,50,15,'paid',30,1),(4,4,20,9,'sent',5,3),(4,6,30,15,'new',5,2),(4,8,20,12,'new',5,1),(4,10,10,12,'sent',30,1),(4,14,30,24,'paid',30,3),(4,16,10,24,'paid',20,2),(5,4,50,24,'sent',30,3),(5,8,40,6,'paid',25,4),(5,10,20,6,'new',15,2),(5,12,30,21,'paid',20,0),(5,14,20,18,'sent',5,4);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'paid' LOCK IN SHARE MODE;
#> plan line ref idx_state_due
#> row ["1","4","20","15","paid","5","0"]
#> row ["1","6","50","21","paid","5","4"]
#> row ["1","16","50","6","paid","15","1"]
#> row ["2","16","50","9","paid","15","4"]
#> row ["4","16","10","24","paid","20","2"]
#> row ["5","12","30","21","paid","20","0"]
#> row ["5","8","40","6","paid","25","4"]
#> row ["3","16","50","15","paid","30","1"]
#> row ["4","14","30","24","paid","30","3"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY S,REC_NOT_GAP (1, 4)
#> + A line.PRIMARY S,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY S,REC_NOT_GAP (2, 16)
#> + A line.PRIMARY S,REC_NOT_GAP (3, 16)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 14)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 16)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 12)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 8)
#> + A line.idx_state_due S ('paid', 15, 1, 16)
#> + A line.idx_state_due S ('paid', 15, 2, 16)
#> + A line.idx_state_due S ('paid', 20, 4, 16)
#> + A line.idx_state_due S ('paid', 20, 5, 12)
#> + A line.idx_state_due S ('paid', 25, 5, 8)
#> + A line.idx_state_due S ('paid', 30, 3, 16)
#> + A line.idx_state_due S ('paid', 30, 4, 14)
#> + A line.idx_state_due S ('paid', 5, 1, 4)
#> + A line.idx_state_due S ('paid', 5, 1, 6)
#> + A line.idx_state_due S,GAP ('sent', 5, 1, 10)
