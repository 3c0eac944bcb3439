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
INSERT INTO line VALUES (1,10,20,24,'sent',30,4),(1,16,10,21,'new',20,0),(3,8,50,24,'paid',30,1),(3,10,40,3,'sent',25,1),(4,2,40,9,'new',15,1),(4,8,50,6,'paid',5,2),(4,10,30,6,'paid',15,2),(5,10,30,18,'sent',20,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'sent' AND qty < 3 FOR UPDATE;
#> plan line ref idx_state_due (Using where)
#> row ["5","10","30","18","sent","20","2"]
#> row ["3","10","40","3","sent","25","1"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 20, 5, 10)
#> + A line.idx_state_due X,REC_NOT_GAP ('sent', 25, 3, 10)
