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
INSERT INTO line VALUES (1,10,20,6,'sent',10,2),(3,12,40,6,'new',10,3),(4,2,30,15,'sent',15,1),(4,6,10,6,'paid',25,0),(4,10,10,18,'paid',10,4),(5,4,30,6,'sent',5,3),(5,8,20,21,'sent',10,4),(5,10,50,3,'sent',20,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 20;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
#> + A line.uk_place X,REC_NOT_GAP (20, 21, 5, 8)
#> + A line.uk_place X,REC_NOT_GAP (20, 6, 1, 10)
