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
INSERT INTO line VALUES (1,6,20,18,'new',10,0),(1,8,20,12,'new',25,0),(1,10,30,21,'new',20,1),(2,2,20,9,'new',25,4),(2,4,40,21,'paid',15,4),(2,8,20,24,'sent',30,3),(2,10,10,9,'new',15,2),(2,14,50,24,'new',30,0),(3,2,30,3,'sent',15,1),(3,6,40,15,'new',20,1),(3,10,10,24,'sent',20,3),(3,12,20,21,'sent',5,1),(3,16,50,21,'sent',25,2),(4,6,30,15,'paid',15,1),(5,4,30,12,'paid',25,4),(5,8,30,9,'new',15,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 50 AND bin = 21;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 16)
#> + A line.uk_place X,REC_NOT_GAP (50, 21, 3, 16)
