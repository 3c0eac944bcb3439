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
INSERT INTO line VALUES (1,2,20,12,'sent',10,3),(1,6,50,9,'sent',10,1),(1,8,40,6,'sent',15,3),(1,10,20,6,'sent',15,0),(1,14,10,9,'paid',5,1),(2,2,30,24,'new',20,1),(2,4,30,6,'paid',10,2),(2,6,30,15,'paid',30,2),(2,8,50,24,'new',10,4),(2,10,30,21,'sent',10,4),(2,16,40,15,'paid',15,2),(3,2,10,18,'sent',15,3),(3,4,10,15,'paid',20,3),(3,8,40,3,'new',30,3),(3,10,50,15,'paid',20,0),(3,12,30,12,'sent',10,2),(3,16,50,6,'sent',30,2),(4,2,10,21,'new',20,0),(4,4,10,3,'paid',20,2),(4,6,30,9,'paid',30,3),(4,8,20,15,'new',20,0),(4,12,20,9,'sent',15,1),(4,14,20,21,'sent',30,3),(5,2,10,24,'paid',15,2),(5,4,50,3,'sent',30,3),(5,6,10,12,'sent',15,0),(5,8,50,12,'new',5,3),(5,10,20,3,'new',5,3),(5,12,40,24,'sent',5,0),(5,14,40,12,'paid',5,2);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE depot = 10 AND bin = 3 AND state = 'paid' AND qty > 0;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 4)
#> + A line.uk_place X,REC_NOT_GAP (10, 3, 4, 4)
