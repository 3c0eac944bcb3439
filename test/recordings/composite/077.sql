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
INSERT INTO line VALUES (1,2,40,15,'paid',25,1),(1,4,50,21,'paid',5,4),(1,8,50,24,'paid',10,2),(1,10,40,21,'paid',25,0),(1,12,10,9,'sent',15,4),(1,14,50,18,'new',10,1),(1,16,10,21,'sent',25,2),(2,2,10,15,'new',30,1),(2,4,50,9,'sent',20,3),(2,8,20,6,'sent',10,3),(2,10,10,24,'new',5,1),(2,12,10,6,'new',10,2),(2,14,50,6,'sent',10,1),(2,16,20,24,'new',15,3),(3,4,30,12,'new',25,4),(3,6,40,24,'paid',30,2),(3,8,20,21,'new',15,2),(3,10,30,6,'new',25,1),(3,12,30,9,'sent',5,1),(3,16,20,15,'sent',10,2),(4,2,10,18,'new',25,3),(4,4,40,3,'sent',5,0),(4,8,20,18,'new',15,4),(4,12,20,9,'new',30,4),(4,14,20,12,'new',10,0),(4,16,40,18,'paid',30,0),(5,2,40,6,'sent',15,3),(5,6,30,24,'new',10,0),(5,8,40,12,'paid',30,2),(5,10,50,3,'paid',10,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM line WHERE pos = 8;
#> plan line ALL (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
