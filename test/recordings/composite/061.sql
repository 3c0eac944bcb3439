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
INSERT INTO line VALUES (1,2,10,21,'new',5,1),(1,4,40,6,'new',15,1),(1,10,30,9,'paid',15,2),(1,16,40,3,'new',15,2),(2,6,50,24,'paid',25,0),(3,2,50,3,'new',30,3),(3,10,40,18,'sent',15,1),(3,14,10,12,'sent',25,1),(3,16,30,18,'paid',5,3),(4,2,10,3,'paid',5,3),(4,14,20,9,'sent',10,4),(4,16,50,15,'new',20,0),(5,4,50,12,'new',20,0),(5,6,20,15,'new',10,0),(5,8,40,24,'sent',5,2),(5,12,50,9,'new',25,3);

-- session A
BEGIN;
SELECT * FROM line WHERE depot = 50 AND bin = 15 FOR UPDATE;
#> plan line const uk_place
#> row ["4","16","50","15","new","20","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 16)
#> + A line.uk_place X,REC_NOT_GAP (50, 15, 4, 16)
