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
INSERT INTO line VALUES (1,4,20,9,'new',5,0),(1,6,10,12,'sent',5,0),(1,8,10,18,'new',15,3),(1,10,30,15,'sent',20,0),(1,14,40,3,'paid',20,2),(2,2,50,12,'new',25,1),(2,8,40,24,'new',10,2),(2,10,20,24,'paid',15,3),(2,12,20,21,'new',10,4),(2,14,20,12,'new',25,0),(2,16,50,3,'paid',10,2),(3,6,40,6,'new',5,0),(3,10,20,6,'new',20,0),(3,12,30,12,'sent',20,4),(3,14,40,18,'sent',30,3),(3,16,50,21,'sent',5,4),(4,2,40,21,'paid',10,2),(4,4,40,15,'paid',25,4),(4,6,10,3,'paid',25,3),(4,8,40,9,'sent',20,0),(4,10,30,18,'paid',25,2),(4,12,20,3,'paid',25,0),(5,2,10,21,'new',20,0),(5,4,30,3,'sent',30,3),(5,6,50,18,'paid',10,2),(5,8,30,24,'paid',30,0),(5,10,10,15,'paid',30,1),(5,12,20,18,'new',5,1),(5,14,50,15,'paid',30,4),(5,16,50,9,'sent',20,2);

-- session A
BEGIN;
SELECT * FROM line WHERE depot = 10 AND bin = 21 AND state = 'new' FOR UPDATE;
#> plan line const uk_place
#> row ["5","2","10","21","new","20","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X,REC_NOT_GAP (10, 21, 5, 2)
