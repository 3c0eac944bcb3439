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
INSERT INTO line VALUES (1,14,50,21,'paid',5,3),(2,2,40,3,'paid',15,0),(2,6,50,24,'sent',5,4),(2,12,50,9,'paid',20,2),(2,14,50,15,'paid',5,1),(3,2,20,18,'new',15,4),(3,6,20,21,'new',25,2),(3,10,50,18,'new',10,2),(3,16,50,3,'new',15,2),(4,4,40,12,'sent',5,0),(4,6,40,9,'new',15,1),(4,8,20,15,'sent',20,1),(4,16,40,15,'sent',10,0),(5,2,50,6,'paid',10,0),(5,4,40,21,'sent',5,1),(5,10,40,18,'sent',5,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM line WHERE cart IN (2, 4) AND pos = 14;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
