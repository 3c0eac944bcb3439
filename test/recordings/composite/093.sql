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
INSERT INTO line VALUES (1,2,30,12,'paid',5,3),(1,4,20,24,'paid',10,4),(1,10,30,21,'sent',30,2),(1,12,40,21,'new',25,1),(1,14,30,15,'sent',10,4),(1,16,20,6,'new',10,2),(2,2,40,12,'paid',10,0),(2,6,10,6,'paid',10,0),(2,8,30,24,'new',25,4),(2,10,50,18,'sent',15,0),(2,14,20,12,'new',15,1),(2,16,50,21,'new',5,4),(3,4,10,12,'new',25,4),(3,6,20,18,'sent',15,1),(3,10,10,21,'sent',10,3),(3,12,40,24,'sent',25,2),(3,14,10,24,'paid',25,0),(3,16,10,18,'sent',15,3),(4,4,50,9,'new',5,4),(4,6,30,9,'sent',5,0),(4,8,10,3,'paid',20,0),(4,10,40,6,'sent',15,4),(4,12,10,9,'paid',25,0),(4,14,40,3,'sent',25,1),(4,16,40,9,'sent',20,4),(5,2,40,15,'paid',25,2),(5,4,30,3,'paid',5,4),(5,6,50,6,'sent',20,2),(5,14,30,6,'paid',10,4),(5,16,40,18,'paid',10,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE state = 'paid' AND depot = 10;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 8)
#> + A line.uk_place X,REC_NOT_GAP (10, 24, 3, 14)
#> + A line.uk_place X,REC_NOT_GAP (10, 3, 4, 8)
#> + A line.uk_place X,REC_NOT_GAP (10, 6, 2, 6)
#> + A line.uk_place X,REC_NOT_GAP (10, 9, 4, 12)
