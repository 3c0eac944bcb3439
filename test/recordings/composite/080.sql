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
INSERT INTO line VALUES (1,16,50,24,'paid',25,0),(2,16,30,18,'sent',15,0),(3,14,20,6,'new',30,4),(4,6,50,18,'sent',30,2),(4,12,10,12,'paid',15,3),(5,2,30,3,'new',15,2),(5,4,40,12,'sent',20,0),(5,10,40,3,'new',30,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE cart = 3 FOR UPDATE;
#> plan line ref PRIMARY
#> row ["3","14","20","6","new","30","4"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 14)
