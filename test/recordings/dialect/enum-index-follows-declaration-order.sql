#> Recorded on MySQL 9.7.4
-- An index on an ENUM is ordered by position in the list, not by spelling.
CREATE TABLE shipment (id INT NOT NULL PRIMARY KEY, stage ENUM('placed','packed','shipped','arrived','lost') NOT NULL DEFAULT 'placed', kg INT, KEY ix_stage (stage));
INSERT INTO shipment VALUES (1,'arrived',1),(2,'arrived',2),(3,'shipped',3),(4,'packed',4),(5,'placed',5),(6,'arrived',6),(7,'shipped',7),(8,'arrived',8),(9,'placed',9);

-- session A
BEGIN;
SELECT id, stage, kg FROM shipment WHERE stage = 'packed' FOR UPDATE;
#> plan shipment ref ix_stage (Using index condition)
#> row ["4","packed","4"]
#> + A shipment IX
#> + A shipment.PRIMARY X,REC_NOT_GAP (4)
#> + A shipment.ix_stage X (2, 4)
#> + A shipment.ix_stage X,GAP (3, 3)
UPDATE shipment SET stage = 'shipped' WHERE id = 4;
#> plan shipment range PRIMARY (Using where)
DELETE FROM shipment WHERE stage = 'lost';
#> plan shipment range ix_stage (Using where)
#> + A shipment.ix_stage X (supremum pseudo-record)
