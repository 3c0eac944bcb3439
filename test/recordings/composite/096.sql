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
INSERT INTO line VALUES (1,2,50,15,'new',25,2),(1,4,10,6,'new',5,2),(1,6,30,15,'sent',15,0),(1,8,20,3,'paid',30,2),(1,10,30,21,'sent',5,1),(1,12,30,3,'sent',5,0),(1,14,10,18,'new',20,4),(1,16,10,21,'new',10,0),(2,4,20,6,'paid',20,1),(2,6,30,18,'new',5,2),(2,10,30,6,'paid',20,2),(2,16,40,3,'paid',30,1),(3,2,40,18,'paid',10,0),(3,4,40,15,'paid',25,2),(3,10,50,21,'new',30,0),(3,12,50,3,'paid',25,1),(3,16,50,12,'new',10,4),(4,2,40,24,'new',15,0),(4,4,20,12,'paid',20,4),(4,6,10,3,'sent',25,1),(4,8,30,9,'new',5,2),(4,10,30,12,'sent',25,4),(4,12,10,9,'sent',30,0),(4,16,30,24,'new',25,4),(5,2,10,24,'sent',30,0),(5,4,40,12,'paid',5,0),(5,6,40,9,'sent',15,1),(5,8,50,18,'sent',15,3),(5,14,40,6,'paid',5,1),(5,16,50,24,'sent',25,4);

-- session A
BEGIN;
SELECT * FROM line WHERE depot = 10 FOR UPDATE;
#> plan line ref uk_place
#> row ["4","6","10","3","sent","25","1"]
#> row ["1","4","10","6","new","5","2"]
#> row ["4","12","10","9","sent","30","0"]
#> row ["1","14","10","18","new","20","4"]
#> row ["1","16","10","21","new","10","0"]
#> row ["5","2","10","24","sent","30","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X (10, 18, 1, 14)
#> + A line.uk_place X (10, 21, 1, 16)
#> + A line.uk_place X (10, 24, 5, 2)
#> + A line.uk_place X (10, 3, 4, 6)
#> + A line.uk_place X (10, 6, 1, 4)
#> + A line.uk_place X (10, 9, 4, 12)
#> + A line.uk_place X,GAP (20, 3, 1, 8)
