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
INSERT INTO line VALUES (1,12,10,24,'paid',25,3),(1,14,20,6,'new',15,3),(1,16,30,3,'sent',10,3),(2,2,30,6,'sent',10,3),(2,8,20,15,'sent',10,1),(2,12,10,6,'new',10,4),(2,14,10,15,'paid',20,4),(3,2,20,24,'paid',30,1),(3,10,40,21,'new',5,2),(3,14,20,21,'new',20,0),(3,16,30,12,'sent',15,4),(4,4,10,18,'sent',20,0),(4,10,20,3,'sent',10,1),(4,12,40,18,'paid',25,0),(4,14,10,12,'new',15,3),(5,12,30,24,'new',5,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 10 AND bin = 6 AND state = 'new' FOR UPDATE;
#> plan line const uk_place
#> row ["2","12","10","6","new","10","4"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 12)
#> + A line.uk_place X,REC_NOT_GAP (10, 6, 2, 12)
