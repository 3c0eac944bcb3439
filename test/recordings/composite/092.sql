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
INSERT INTO line VALUES (1,6,20,12,'sent',5,2),(2,2,50,21,'new',30,3),(2,8,50,6,'new',10,0),(2,10,30,6,'new',15,2),(2,12,40,9,'sent',5,0),(3,4,20,21,'new',20,2),(3,6,50,24,'paid',15,4),(3,8,40,18,'sent',5,1),(3,16,20,9,'new',25,0),(4,6,40,6,'new',20,1),(4,8,50,18,'sent',25,0),(4,14,20,6,'new',25,3),(5,6,30,24,'paid',25,1),(5,8,30,3,'paid',30,2),(5,12,20,15,'new',5,3),(5,16,40,3,'sent',30,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'paid' AND depot = 30;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
#> + A line.uk_place X,REC_NOT_GAP (30, 24, 5, 6)
#> + A line.uk_place X,REC_NOT_GAP (30, 3, 5, 8)
