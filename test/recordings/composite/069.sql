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
INSERT INTO line VALUES (1,4,50,24,'new',20,4),(1,8,10,12,'sent',5,2),(1,14,20,15,'paid',5,0),(1,16,20,18,'new',5,3),(2,16,40,18,'paid',20,0),(4,4,10,24,'new',10,1),(4,14,40,15,'sent',15,0),(5,10,10,6,'new',5,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE pos = 16 FOR UPDATE;
#> plan line ALL (Using where)
#> row ["1","16","20","18","new","5","3"]
#> row ["2","16","40","18","paid","20","0"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 16)
