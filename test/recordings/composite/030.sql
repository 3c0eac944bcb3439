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
INSERT INTO line VALUES (1,6,50,15,'sent',30,4),(1,8,30,21,'new',25,3),(1,16,50,12,'sent',15,4),(2,2,20,18,'sent',15,4),(2,8,50,21,'paid',20,1),(3,2,40,24,'new',15,4),(3,4,10,24,'new',10,2),(3,6,50,9,'paid',30,4),(3,8,30,18,'sent',20,1),(3,14,40,21,'sent',20,1),(4,8,20,3,'new',10,4),(4,14,50,24,'new',10,2),(4,16,20,12,'paid',20,0),(5,8,20,9,'new',25,0),(5,14,10,21,'new',30,2),(5,16,40,3,'sent',5,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM line WHERE (cart, pos) IN ((1,16),(3,8)) AND qty > 3;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
