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
INSERT INTO line VALUES (1,2,30,15,'paid',20,0),(1,4,20,24,'new',25,4),(1,6,10,9,'paid',5,4),(1,8,30,6,'new',10,0),(1,10,20,9,'paid',15,3),(1,12,50,12,'new',25,0),(1,16,20,12,'new',15,2),(2,4,40,12,'sent',20,1),(2,8,10,24,'new',30,0),(2,12,50,6,'paid',20,1),(2,14,50,24,'new',25,1),(2,16,40,15,'new',15,4),(3,4,10,18,'new',25,3),(3,6,20,6,'paid',15,3),(3,8,50,18,'paid',5,3),(3,10,10,15,'new',15,3),(3,12,40,21,'paid',30,2),(3,14,30,18,'new',30,1),(3,16,40,18,'sent',20,4),(4,2,30,21,'new',20,1),(4,6,20,21,'new',5,3),(4,10,20,3,'sent',5,2),(4,14,30,24,'sent',30,3),(4,16,50,9,'paid',15,2),(5,2,40,6,'paid',25,4),(5,6,10,12,'sent',15,2),(5,8,30,12,'sent',30,2),(5,12,10,6,'new',25,1),(5,14,40,24,'new',30,4),(5,16,50,15,'sent',30,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 10 FOR UPDATE;
#> plan line ref uk_place
#> row ["5","12","10","6","new","25","1"]
#> row ["1","6","10","9","paid","5","4"]
#> row ["5","6","10","12","sent","15","2"]
#> row ["3","10","10","15","new","15","3"]
#> row ["3","4","10","18","new","25","3"]
#> row ["2","8","10","24","new","30","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
#> + A line.uk_place X,REC_NOT_GAP (10, 12, 5, 6)
#> + A line.uk_place X,REC_NOT_GAP (10, 15, 3, 10)
#> + A line.uk_place X,REC_NOT_GAP (10, 18, 3, 4)
#> + A line.uk_place X,REC_NOT_GAP (10, 24, 2, 8)
#> + A line.uk_place X,REC_NOT_GAP (10, 6, 5, 12)
#> + A line.uk_place X,REC_NOT_GAP (10, 9, 1, 6)
